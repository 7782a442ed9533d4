// Grok's general patterns, written from the formats that they name. The names and the fields that
// the log formats fill are the real server's.
const { raw } = String;

const OCTET = raw`(?:25[0-5]|2[0-4][0-9]|[01]?[0-9]{1,2})`;
const GROUP = "[0-9A-Fa-f]{1,4}";
const LABEL = "[0-9A-Za-z][0-9A-Za-z-]{0,62}";

/** With `before` groups ahead of its `::`. */
function shortAddress(before: number): string {
  const head = before === 0 ? ":" : `(?:${GROUP}:){${before}}`;
  const dotted = before <= 5 ? `(?::${GROUP}){0,${5 - before}}:%{IPV4}|` : "";
  const groups = before < 7 ? `(?::${GROUP}){1,${7 - before}}|` : "";
  return `${head}(?:${groups}${dotted}:)`;
}

/** In lower case, with a capital, and in capitals. */
function anyCase(words: string): string {
  const spellings = (word: string): string[] => [
    word,
    word[0].toUpperCase() + word.slice(1),
    word.toUpperCase(),
  ];
  return words.split(" ").flatMap(spellings).join("|");
}

const quoted = (mark: string): string => raw`${mark}(?:\\.|[^\\${mark}])*+${mark}`;

export const NAMED_PATTERNS: Readonly<Record<string, string>> = {
  WORD: raw`\b\w+\b`,
  NOTSPACE: raw`\S+`,
  SPACE: raw`\s*`,
  DATA: ".*?",
  GREEDYDATA: ".*",
  QUOTEDSTRING: raw`(?<!\\)(?:${[..."\"'`"].map(quoted).join("|")})`,
  QS: "%{QUOTEDSTRING}",
  UUID: [8, 4, 4, 4, 12].map((length) => `[0-9A-Fa-f]{${length}}`).join("-"),
  URN: raw`urn:[0-9A-Za-z][0-9A-Za-z-]{0,31}:(?:[\w()+,.:=@;$!*'/?#-]|%[0-9A-Fa-f]{2})+`,
  LOGLEVEL: anyCase(
    "alert trace debug notice info warning warn error err critical crit fatal severe emergency emerg",
  ),

  INT: "[+-]?[0-9]+",
  POSINT: raw`\b[1-9][0-9]*\b`,
  NONNEGINT: raw`\b[0-9]+\b`,
  BASE10NUM: raw`(?<![0-9.+-])(?>[+-]?(?:[0-9]+(?:\.[0-9]+)?|\.[0-9]+))`,
  NUMBER: "%{BASE10NUM}",
  BASE16NUM: "(?<![0-9A-Fa-f])[+-]?(?:0x)?[0-9A-Fa-f]+",
  BASE16FLOAT: raw`\b(?<![0-9A-Fa-f.])[+-]?(?:0x)?(?:[0-9A-Fa-f]+(?:\.[0-9A-Fa-f]*)?|\.[0-9A-Fa-f]+)\b`,

  USERNAME: "[0-9A-Za-z._-]+",
  USER: "%{USERNAME}",
  EMAILLOCALPART: "[A-Za-z][0-9A-Za-z_+,./:;<=-]+",
  EMAILADDRESS: "%{EMAILLOCALPART}@%{HOSTNAME}",
  CISCOMAC: raw`[0-9A-Fa-f]{4}(?:\.[0-9A-Fa-f]{4}){2}`,
  WINDOWSMAC: "[0-9A-Fa-f]{2}(?:-[0-9A-Fa-f]{2}){5}",
  COMMONMAC: "[0-9A-Fa-f]{2}(?::[0-9A-Fa-f]{2}){5}",
  MAC: "%{CISCOMAC}|%{WINDOWSMAC}|%{COMMONMAC}",
  IPV4: raw`(?<![0-9])${OCTET}(?:\.${OCTET}){3}(?![0-9])`,
  IPV6: `(?:(?:${GROUP}:){7}${GROUP}|(?:${GROUP}:){6}%{IPV4}|${[7, 6, 5, 4, 3, 2, 1, 0].map(shortAddress).join("|")})(?:%.+)?`,
  IP: "%{IPV6}|%{IPV4}",
  HOSTNAME: raw`\b${LABEL}(?:\.${LABEL})*\.?`,
  IPORHOST: "%{IP}|%{HOSTNAME}",
  HOSTPORT: "%{IPORHOST}:%{POSINT}",

  UNIXPATH: raw`(?:/(?:[\w%!$@:.,+~-]|\\.)*)+`,
  WINPATH: raw`(?>[A-Za-z]+:|\\)(?:\\[^\\?*]*)+`,
  PATH: "%{UNIXPATH}|%{WINPATH}",
  TTY: raw`/dev/(?:pts|tty[pq]?)\w*/?[0-9]+`,
  URIPROTO: "[A-Za-z][0-9A-Za-z+.-]+",
  URIHOST: "%{IPORHOST}(?::%{POSINT:port})?",
  URIPATH: "(?:/[0-9A-Za-z$.+!*'(){},~:;=@#%&_-]*)+",
  URIPARAM: raw`\?[0-9A-Za-z$.+!*'|(){},~@#%&/=:;_?\[\]<>-]*`,
  URIPATHPARAM: "%{URIPATH}%{URIPARAM}?",
  URI: "%{URIPROTO}://(?:%{USER}(?::[^@]*)?@)?%{URIHOST}?%{URIPATHPARAM}?",

  YEAR: "(?>[0-9]{2}){1,2}",
  MONTH: raw`\b(?:[Jj]an(?:uary?)?|[Ff]eb(?:ruary?)?|[Mm][aä]?r(?:ch|z)?|[Aa]pr(?:il)?|[Mm]a[yi]?|[Jj]un[ei]?|[Jj]uly?|[Aa]ug(?:ust)?|[Ss]ep(?:tember)?|[Oo][ck]?t(?:ober)?|[Nn]ov(?:ember)?|[Dd]e[cz](?:ember)?)\b`,
  MONTHNUM: "0?[1-9]|1[0-2]",
  MONTHNUM2: "0[1-9]|1[0-2]",
  MONTHDAY: "0[1-9]|[12][0-9]|3[01]|[1-9]",
  DAY: "(?:Mon|Fri|Sun)(?:day)?|Tue(?:sday)?|Wed(?:nesday)?|Thu(?:rsday)?|Sat(?:urday)?",
  HOUR: "2[0-3]|[01]?[0-9]",
  ISO8601_HOUR: "2[0-3]|[01][0-9]",
  MINUTE: "[0-5][0-9]",
  SECOND: "(?:[0-5]?[0-9]|60)(?:[:.,][0-9]+)?",
  ISO8601_SECOND: "%{SECOND}",
  TIME: "%{HOUR}:%{MINUTE}:%{SECOND}(?![0-9])",
  TZ: "[APMCE][SD]T|UTC",
  ISO8601_TIMEZONE: "Z|[+-]%{HOUR}:?%{MINUTE}",
  TIMESTAMP_ISO8601:
    "%{YEAR}-%{MONTHNUM}-%{MONTHDAY}[T ]%{ISO8601_HOUR}:?%{MINUTE}(?::?%{SECOND})?%{ISO8601_TIMEZONE}?",
  DATE_US: "%{MONTHNUM}[/-]%{MONTHDAY}[/-]%{YEAR}",
  DATE_EU: "%{MONTHDAY}[./-]%{MONTHNUM}[./-]%{YEAR}",
  DATE: "%{DATE_US}|%{DATE_EU}",
  DATESTAMP: "%{DATE}[- ]%{TIME}",
  DATESTAMP_RFC822: "%{DAY} %{MONTH} %{MONTHDAY} %{YEAR} %{TIME} %{TZ}",
  DATESTAMP_RFC2822: "%{DAY}, %{MONTHDAY} %{MONTH} %{YEAR} %{TIME} %{ISO8601_TIMEZONE}",
  DATESTAMP_OTHER: "%{DAY} %{MONTH} %{MONTHDAY} %{TIME} %{TZ} %{YEAR}",
  DATESTAMP_EVENTLOG: "%{YEAR}%{MONTHNUM2}%{MONTHDAY}%{HOUR}%{MINUTE}%{SECOND}",
  HTTPDATE: "%{MONTHDAY}/%{MONTH}/%{YEAR}:%{TIME} %{INT}",
  HTTPDERROR_DATE: "%{DAY} %{MONTH} %{MONTHDAY} %{TIME} %{YEAR}",

  SYSLOGTIMESTAMP: "%{MONTH} +%{MONTHDAY} %{TIME}",
  PROG: raw`[!-Z\\^-~]+`,
  SYSLOGPROG: raw`%{PROG:program}(?:\[%{POSINT:pid}\])?`,
  SYSLOGHOST: "%{IPORHOST}",
  SYSLOGFACILITY: "<%{NONNEGINT:facility}.%{NONNEGINT:priority}>",
  SYSLOGBASE:
    "%{SYSLOGTIMESTAMP:timestamp} (?:%{SYSLOGFACILITY} )?%{SYSLOGHOST:logsource} %{SYSLOGPROG}:",
  HTTPDUSER: "%{EMAILADDRESS}|%{USER}",
  COMMONAPACHELOG: [
    raw`%{IPORHOST:clientip} %{HTTPDUSER:ident} %{USER:auth} \[%{HTTPDATE:timestamp}\]`,
    '"(?:%{WORD:verb} %{NOTSPACE:request}(?: HTTP/%{NUMBER:httpversion})?|%{DATA:rawrequest})"',
    "%{NUMBER:response} (?:%{NUMBER:bytes}|-)",
  ].join(" "),
  COMBINEDAPACHELOG: "%{COMMONAPACHELOG} %{QS:referrer} %{QS:agent}",
  JAVACLASS: raw`(?:[A-Za-z$_][\w$]*\.)*[A-Za-z$_][\w$]*`,
  JAVALOGMESSAGE: ".*",
};

/** The real server also has patterns for these products' logs. */
export const LACKING_PATTERN: RegExp =
  /^(BACULA|BIND9|BRO_|CATALINA|CISCO|CLOUDFRONT|CRON|ELB_|EXIM|HAPROXY|HTTPD|JAVA|MAVEN|MCOLL|MONGO|NAGIOS|NETSCREEN|POSTGRES|RAILS|RCONTR|REDIS|RPROC|RT_FLOW|RUBY|RUUID|S3_|SFW2|SHOREWALL|SQUID|SYSLOG|TOMCAT|ZEEK)/;
