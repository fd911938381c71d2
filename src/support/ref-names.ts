/** Whether git allows this as the name of a branch or tag, and no command could take it for an option. */
export function isRefName(name: string): boolean {
  const forbidden = /^[-/]|[\p{Cc} ~^:?*[\\]|\.\.|@\{|\/\/|(?:^|\/)\.|\.lock(?:\/|$)|[./]$/u;
  return name !== '' && name !== '@' && !forbidden.test(name);
}
