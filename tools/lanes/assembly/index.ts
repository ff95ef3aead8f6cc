export * from './alignment';
export * from './elementary';
export * from './lanes';
