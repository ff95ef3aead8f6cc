export * from './alignment';
export * from './blocks';
export * from './elementary';
export * from './lanes';
