// Apart from the readers, which the page itself never loads.

export const isPage = (path: string): boolean => /\.(?:html?|md)$/i.test(path);

export const isMarkdown = (path: string): boolean => /\.md$/i.test(path);
