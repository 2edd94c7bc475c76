import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { defineConfig } from 'vitepress';
import type { DefaultTheme } from 'vitepress';
import { slugOf } from '../markdown.ts';
import { DIST, STAGE } from '../paths.ts';

export default defineConfig({
  title: 'eGPS',
  description: 'Evolutionary and multi-omic analysis in the browser and the shell',
  lang: 'en-GB',
  srcDir: STAGE,
  outDir: DIST,
  cacheDir: join(STAGE, '../.cache'),
  transformHead: ({ siteData }) => [['link', { rel: 'icon', href: `${siteData.base}icon.svg` }]],
  transformPageData({ relativePath, frontmatter }) {
    // A tutorial is short, and its picture needs the room.
    if (relativePath.startsWith('tutorials/')) frontmatter['aside'] = false;
  },
  vite: { build: { chunkSizeWarningLimit: 2000 } },
  markdown: {
    math: true,
    anchor: { slugify: slugOf },
    attrs: { disable: true },
  },
  themeConfig: {
    logo: { src: '/icon.svg', alt: '' },
    nav: [
      { text: 'Tutorials', link: '/tutorials/', activeMatch: '^/tutorials/' },
      { text: 'Methods', link: '/methods/', activeMatch: '^/methods/' },
      {
        text: 'Reference',
        activeMatch: '^/(commands|tags|api)/',
        items: [
          { text: 'Commands', link: '/commands/' },
          { text: 'Elements', link: '/tags/' },
          { text: 'Library API', link: '/api/' },
        ],
      },
      { text: 'Workbench', link: '/workbench/index.html', target: '_blank' },
      { text: 'Storybook', link: '/storybook/index.html', target: '_blank' },
    ],
    sidebar: JSON.parse(readFileSync(join(STAGE, 'sidebar.json'), 'utf8')) as DefaultTheme.Sidebar,
    outline: { level: [2, 3] },
    search: { provider: 'local', options: { detailedView: true } },
  },
});
