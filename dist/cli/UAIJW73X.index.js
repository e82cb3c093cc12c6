import {
  printable,
  printableInLine
} from "./B7IBA7GW.index.js";
import {
  drawLine
} from "./WEH2KKGY.index.js";
import {
  backticksAround
} from "./UJZ5RKNG.index.js";

// build/tsc/report/markdown-text.js
var escapeHtml = (text) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
var escapeMarkdown = (text) => escapeHtml(printable(text)).replace(/&amp;(?= )/g, "&").replace(/[\\`*[\]|~$]|(?<![a-z\d])_|_(?![a-z\d])/gi, "\\$&").replace(/\/(?=\/)|(?<=www)\.|@/gi, "$&<!---->");
var PLAIN_WORD = /^["'(]*(?:\p{L}+(?:['-]\p{L}+)*|[\p{L}\d]{1,6}(?:\+\+)?)["'),.;:?!]*$/u;
var QUOTATION_OR_WORD = /"[^"]{1,200}"[.,;:?]?(?= |$)|[^ ]+/g;
var QUOTED = /^"([^"]+)"([.,;:?]?)$/;
var BARE = /^(.+?)([.,;]?)$/;
function codeSpan(text) {
  const mark = backticksAround(text, 1);
  const padding = mark.length > 1 ? " " : "";
  return `${mark}${padding}${text}${padding}${mark}`;
}
function inertWith(asCode2, text) {
  const pieces = printable(text).match(QUOTATION_OR_WORD) ?? [];
  return pieces.map((piece) => {
    if (piece.split(" ").every((word) => PLAIN_WORD.test(word)))
      return piece;
    const [, code = "", punctuation = ""] = QUOTED.exec(piece) ?? BARE.exec(piece);
    return asCode2(code) + punctuation;
  }).join(" ");
}
var inertWords = (text) => inertWith(codeSpan, text);
var inertHtml = (text) => inertWith((code) => `<code>${escapeHtml(code)}</code>`, text);

// build/tsc/report/questions/html.js
var inHtml = (text) => escapeHtml(printableInLine(text));
var HTML_MARKS = {
  plain: inHtml,
  former: (text) => `<del>${inHtml(text)}</del>`,
  current: (text) => `<ins><b>${inHtml(text)}</b></ins>`
};
var asCode = (text) => `<code>${inHtml(text.replaceAll("\n", " "))}</code>`;
var linesAsHtml = (lines) => lines.length > 0 ? `<pre>${lines.map((line) => drawLine(line, HTML_MARKS)).join("\n")}</pre>

` : "";
var blockAsHtml = ({ title, note, lines, lists }) => [
  `<p><b>${inHtml(title)}</b>${note ? `, ${inHtml(note)}` : ""}</p>

`,
  linesAsHtml(lines),
  ...lists.map(({ title: title2, label, items }) => `<p>${title2}${label ? ` ${asCode(label)}` : ""}: ${items.map(asCode).join(", ") || "none"}</p>

`)
].join("");

// build/tsc/report/questions/text.js
var textMarks = (paint) => ({
  plain: printableInLine,
  former: (text) => paint.red(`[-${printableInLine(text)}-]`),
  current: (text) => paint.green(`{+${printableInLine(text)}+}`)
});
var linesAsText = (lines, paint) => lines.map((line) => `| ${drawLine(line, textMarks(paint))}`.replaceAll("##[", "#\uFF03["));
var quoted = (text) => `"${text.replaceAll("\n", " ")}"`;
var blockAsText = ({ title, note, lines, lists }, paint) => [
  printable(note ? `${title}, ${note}` : title),
  ...linesAsText(lines, paint).map((line) => `  ${line}`),
  ...lists.map(({ title: title2, label, items }) => printable(`  ${title2}${label ? ` ${quoted(label)}` : ""}: ${items.map(quoted).join(", ") || "none"}`))
];

export {
  escapeMarkdown,
  codeSpan,
  inertWords,
  inertHtml,
  asCode,
  linesAsHtml,
  blockAsHtml,
  linesAsText,
  blockAsText
};
