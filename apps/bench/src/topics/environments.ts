import { fileURLToPath } from 'node:url';
import { configure } from 'colmajor';
import { buildAndServe, launchChromium, openPage } from 'colmajor-testing/browser';
import { figure, table } from '../harness/markdown.ts';
import { OURS, timeRow } from '../harness/rows.ts';
import type { Topic } from '../harness/topic.ts';
import type { BenchmarkPage } from '../page/main.ts';
import { topic as core } from './core.ts';

export const topic: Topic = {
  title: 'The core rows without huge pages, and in Chromium',
  isOptional: true,
  async report(given) {
    const options = { ...given, withPeers: false };
    const [site, browser] = [
      await buildAndServe(fileURLToPath(new URL('../page', import.meta.url))),
      await launchChromium(),
    ];
    try {
      const { page } = await openPage(browser, site.url);
      const lines: string[][] = [];
      for (const row of core.rows!.filter(({ name }) => options.only.test(name))) {
        const settings = configure({ hugePages: false });
        const unadvised = (await timeRow(row, options))[OURS]?.typical;
        configure(settings);
        const inChromium = await page.evaluate(
          ([name, own]) => (globalThis as unknown as BenchmarkPage).timeOurs(name, own),
          [row.name, options] as const,
        );
        lines.push([row.name, figure(unadvised), figure(inChromium)]);
      }
      return table(['ns an element', 'Node, no huge pages', `Chromium ${browser.version().split('.')[0]}`], lines);
    } finally {
      await Promise.all([browser.close(), site.close()]);
    }
  },
};
