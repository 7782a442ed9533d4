/** A long name and a value, which is empty for a switch. A bare word is a `word`. */
export type Option = readonly [name: string, value: string];

const SHORT_NAMES = new Map(
  Object.entries({
    X: "request",
    d: "data",
    T: "upload-file",
    G: "get",
    I: "head",
    O: "remote-name",
    o: "output",
    g: "globoff",
    F: "form",
    K: "config",
    ":": "next",
  }),
);
const SHORT_WITH_VALUE = "AbcCdDeEFHKmoPQrtTuUwxXyYz";
/** Each also stands for its twin that begins with `proxy-`. */
const LONG_WITH_VALUE = new Set(
  `abstract-unix-socket alt-svc aws-sigv4 cacert capath cert cert-type ciphers config connect-timeout
  connect-to continue-at cookie cookie-jar create-file-mode crlfile curves data data-ascii data-binary
  data-raw data-urlencode delegation dns-interface dns-servers doh-url dump-header engine etag-compare
  etag-save expect100-timeout form form-string happy-eyeballs-timeout-ms header hsts interface json
  keepalive-time key key-type krb libcurl limit-rate local-port login-options max-filesize max-redirs
  max-time netrc-file noproxy oauth2-bearer output output-dir parallel-max pass pinnedpubkey preproxy
  proto proto-default proto-redir proxy proxy1.0 range rate referer request request-target resolve
  retry retry-delay retry-max-time service-name socks4 socks4a socks5 socks5-hostname speed-limit
  speed-time stderr time-cond tls-max tls13-ciphers tlsauthtype tlspassword tlsuser trace trace-ascii
  unix-socket upload-file url url-query user user-agent variable write-out`.split(/\s+/),
);

/** A command's options, in the groups that `--next` parts. */
export function readOptions(words: readonly string[]): Option[][] {
  const groups: Option[][] = [[]];
  function add(name: string, value: string): void {
    if (name === "next") groups.push([]);
    else groups[groups.length - 1].push([name, value]);
  }
  for (let at = 0; at < words.length; at++) {
    // A word processor makes a dash of an option's hyphens.
    const word = words[at].replace(/^–(?=\w)/, "-").replace(/^—(?=\w)/, "--");
    if (word.startsWith("--")) {
      const [, name, value] = /^--([^=]*)(?:=(.*))?$/s.exec(word) ?? [];
      const hasValue = LONG_WITH_VALUE.has(name.replace(/^(?:proxy|expand)-/, ""));
      add(name, value ?? (hasValue ? (words[++at] ?? "") : ""));
    } else if (word.startsWith("-")) {
      for (let letter = 1; letter < word.length; letter++) {
        const hasValue = SHORT_WITH_VALUE.includes(word[letter]);
        const value = hasValue ? word.slice(letter + 1) || (words[++at] ?? "") : "";
        add(SHORT_NAMES.get(word[letter]) ?? word[letter], value);
        if (hasValue) break;
      }
    } else add("word", word);
  }
  return groups;
}
