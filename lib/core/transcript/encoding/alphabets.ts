export interface Alphabet {
  languages: readonly string[];
  /** The code pages in which the alphabet is saved, the commonest first. */
  encodings: readonly string[];
  /** Matches the alphabet's non-ASCII characters, and the punctuation that all alphabets share. */
  characters: RegExp;
}

const PUNCTUATION = '\u00a0‘’‚“”„«»–—…•·€£°©®™';
const CJK = '\u3000-\u303f\uff01-\uff5e♪';
const WESTERN = 'windows-1252';
const CENTRAL = 'windows-1250 iso-8859-2';

function alphabet(languages: string, encodings: string, characters: string): Alphabet {
  return {
    languages: languages.split(' '),
    encodings: encodings.split(' '),
    characters: new RegExp(`[${characters}${PUNCTUATION}]`, 'giu'),
  };
}

/** When two rows score the same, the earlier row wins. */
export const ALPHABETS: readonly Alphabet[] = [
  alphabet('en fr nl', WESTERN, 'àâæçéèêëîïôœùûüÿ½¼¾'),
  alphabet('de', WESTERN, 'äöüßé'),
  alphabet('es gl eu', WESTERN, 'áéíñóúü¡¿ªº'),
  alphabet('pt', WESTERN, 'áàâãçéêíóôõúªº'),
  alphabet('it ca', WESTERN, 'àçèéìíïòóùúü'),
  alphabet('sv fi et', WESTERN, 'åäöéõüšž'),
  alphabet('da no nb nn', WESTERN, 'åæøé'),
  alphabet('pl', CENTRAL, 'ąćęłńóśźż'),
  alphabet('cs sk', CENTRAL, 'áäčďéěíĺľňóôŕřšťúůýž'),
  alphabet('hu', CENTRAL, 'áéíóöőúüű'),
  alphabet('hr bs sl sr', CENTRAL, 'čćđšž'),
  alphabet('ro', CENTRAL, 'ăâîşţ'),
  alphabet('tr az', 'windows-1254', 'âçğıİîöşûü'),
  alphabet('is fo', WESTERN, 'áæðéíóöøúýþ'),
  alphabet('lt', 'windows-1257', 'ąčęėįšųūž'),
  alphabet('lv', 'windows-1257', 'āčēģīķļņšūž'),
  alphabet('vi', 'windows-1258', 'àáâăđèéêíóôơùúư\u0300\u0301\u0303\u0309\u0323'),
  alphabet('ru uk be bg', 'windows-1251 koi8-r ibm866 iso-8859-5', 'а-яёєіїґў№'),
  alphabet('sr mk', 'windows-1251', 'а-шђѓѕјљњћќџ'),
  alphabet('el', 'windows-1253 iso-8859-7', 'ά-ώΐ'),
  alphabet('he yi', 'windows-1255', 'א-ת'),
  alphabet('ar fa ur', 'windows-1256 iso-8859-6', '\u0600-\u06ff'),
  alphabet('ko', 'euc-kr', `가-힣${CJK}`),
  alphabet('ja', 'shift_jis euc-jp', `ぁ-ヿ一-鿿${CJK}`),
  alphabet('zh', 'gbk big5 gb18030', `一-鿿${CJK}`),
  alphabet('th', 'windows-874', '\u0e01-\u0e4e'),
];
