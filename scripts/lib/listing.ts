// What a VSIX says of where it comes from: its publisher, its repository, and the page that VS Code shows for it.

export interface Listing {
  publisher?: string;
  /** The web address of a public repository on GitHub or GitLab, where vsce can point the page's links. */
  repository?: string;
}

/** Why these options cannot be used, if they cannot. */
export function listingProblem({ publisher, repository }: Listing): string | undefined {
  if (publisher !== undefined && !/^[a-z0-9][a-z0-9-]*$/i.test(publisher))
    return `--publisher takes the publisher's id, made of letters, digits and hyphens, not "${publisher}".`;
  if (repository !== undefined && !/^https:\/\/git(hub|lab)\.com(\/[\w.-]+){2,}$/.test(repository))
    return `--repository takes an address such as https://github.com/OWNER/NAME, on GitHub or GitLab, not "${repository}".`;
  return undefined;
}

export function listedManifest<T extends object>(manifest: T, { publisher, repository }: Listing): T {
  return {
    ...manifest,
    ...(publisher && { publisher }),
    ...(repository && { repository: { type: 'git', url: repository } }),
  };
}

/** VS Code's page can reach only the web. So without a repository, our pictures go, and links to our files become text. */
export function listedPage(markdown: string, { repository }: Listing): string {
  if (repository) return markdown;
  return markdown.replace(/^!\[.*\]\((?!https:).*\)\r?\n\r?\n/gm, '').replace(/\[([^\]]*)\]\((?!https:)[^)]*\)/g, '$1');
}
