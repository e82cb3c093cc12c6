/** What is wrong with the address of a link or an image, in prose or in the front matter. */
import { glossaryPath } from '../../lesson/links.js';
import { nearest } from '../../text/nearest.js';
import { quote } from '../../text/words.js';
const HOST = String.raw `(?:[a-z\d-]+\.)+[a-z]{2,}`;
/**
 * Matches a simple, valid web address. Nearly every address has this form, and needs no further
 * checks.
 */
export const PLAIN_ADDRESS = String.raw `https?://${HOST}(?:/(?:[\w/.~+=?#%&:,@-]*[\w/](?<!%20))?)?`;
const IS_PLAIN = new RegExp(`^${PLAIN_ADDRESS}$`);
const STARTS_WITH_HOST = new RegExp(String.raw `^(?://)?${HOST}(?::\d+)?(?:[/?#]|$)`, 'i');
/**
 * Matches a file name such as `notes.md`, which looks like a host name but must not get `https://`
 * put before it.
 */
const FILE_NAME = /^[^/]*\.(?:md|png|jpe?g|gif|svg|webp|pdf|html?|txt|js|py|json)(?:[?#]|$)/i;
const EMAIL = new RegExp(String.raw `^[\w.+-]+@${HOST}$`, 'i');
const WITHOUT_HOST = /^(?:mailto|tel|sms|data|urn|about):./i;
/**
 * Captures a possibly mistyped scheme, and the characters typed in place of `://`, as in `htps:/`.
 */
const SCHEME = /^([a-z]{3,7})(:\/*|;?\/+|:\\+)(?=[^/\\])/i;
const DOUBLED_SCHEME = /^https?:\/\/(?=https?:?\/\/)/i;
const WRAPPED = /^[("'`<[{“‘]+(?=https?:|www\.)/i;
const NATURE_AT_END = /\{\w*\}$/;
const JUNK = `,;:"'\`*\\<>|“”‘’\u200b\u00a0`;
const OPENER_OF = { ')': '(', ']': '[', '}': '{' };
/**
 * These addresses end in a page title, text to highlight or a search term, so punctuation at their
 * end may be part of them.
 */
const MAY_END_IN_MARK = /\/wiki\/|:~:text=|[?&]q=/;
const MOST_JUNK = 8;
const times = (text, mark) => text.split(mark).length - 1;
function junkAtEnd(url) {
    const last = url.at(-1) ?? '';
    if (url.endsWith('%20'))
        return '%20';
    const nature = last === '}' && !/[/=]\{\w*\}$/.test(url) && NATURE_AT_END.exec(url)?.[0];
    if (nature)
        return nature;
    const opener = OPENER_OF[last];
    if (opener)
        return times(url, last) > times(url, opener) ? last : undefined;
    if (MAY_END_IN_MARK.test(url) && /[.,:'*]/.test(last))
        return undefined;
    return last && (JUNK + '.([{').includes(last) ? last : undefined;
}
function withoutJunk(url) {
    let bare = url.replace(WRAPPED, '');
    for (let round = 0, junk; round < MOST_JUNK && (junk = junkAtEnd(bare)); round++) {
        bare = bare.slice(0, -junk.length);
    }
    return bare;
}
function withScheme(url) {
    if (DOUBLED_SCHEME.test(url))
        return withScheme(url.replace(DOUBLED_SCHEME, ''));
    const [typed = '', word = '', marks = ''] = SCHEME.exec(url) ?? [];
    const isOther = marks === '://' && /^(?:s?ftps?|wss?)$/i.test(word);
    const scheme = !isOther && word && nearest(word, ['https', 'http'], 1);
    if (scheme) {
        const isValid = marks === '://' && word.toLowerCase() === scheme;
        return isValid ? url : `${scheme}://${url.slice(typed.length)}`;
    }
    if (/^[a-z][a-z\d+.-]*:\/\/./i.test(url))
        return url;
    if (EMAIL.test(url))
        return `mailto:${url}`;
    const isHost = STARTS_WITH_HOST.test(url) && !FILE_NAME.test(url);
    return isHost ? `https://${url.replace(/^\/\//, '')}` : undefined;
}
function hasRealHost(url) {
    if (!/^https?:/i.test(url))
        return true;
    if (!URL.canParse(url))
        return false;
    const { hostname, port } = new URL(url);
    return hostname === 'localhost' || port !== '' || /[^.]\.[^.]|:/.test(hostname);
}
/**
 * Longer addresses are not checked. Only `data:` addresses get this long, and those are accepted
 * anyway.
 */
const LONGEST = 4000;
export function addressFault(url, noun) {
    if (url.length > LONGEST || IS_PLAIN.test(url) || WITHOUT_HOST.test(url))
        return undefined;
    const bare = withoutJunk(url);
    const meant = glossaryPath(bare) ? bare : withScheme(bare);
    if (meant === undefined || !hasRealHost(meant)) {
        const problem = /^#?$/.test(url)
            ? `This ${noun} has no address.`
            : `${quote(url)} is not a web address, so this ${noun} leads nowhere.`;
        return { message: `${problem} Type one that starts with https://, or delete the ${noun}.` };
    }
    if (meant === url)
        return undefined;
    if (meant === bare) {
        const junk = url.startsWith(bare) ? `ends in ${quote(url.slice(bare.length))}` : '';
        return {
            message: junk
                ? `This address ${junk}, which is probably not part of it. Delete that.`
                : `The marks around this address become part of it. Type ${quote(meant)} alone.`,
            meant,
        };
    }
    const scheme = /^\w+:(?:\/\/)?/.exec(meant)[0];
    return {
        message: `An address starts with ${scheme}, or the app cannot open it. Type ${quote(meant)}.`,
        meant,
    };
}
/** Whether a link's name and address have changed places. */
export const isSwapped = (name, url) => /^(?:https?:\/\/|www\.)\S+$/i.test(name) && /^\p{L}/u.test(url) && !/\w[.:/]\S/.test(url);
