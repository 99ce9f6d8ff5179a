/**
 * A rough cut of text into tokens, well formed or not. It only serves to describe errors: grammar.ohm alone decides
 * what is valid.
 */
export interface Token {
  readonly kind: TokenKind;
  readonly start: number;
  readonly end: number;
}

type TokenKind = keyof typeof SHAPES;

const SHAPES = {
  comment: /\/\/[^\r\n]*|\/\*[^]*?(?:\*\/|$)/,
  textBlock: /"""(?:\\[^]|[^])*?(?:"""|$)/,
  string: /"[^"\\\r\n]*(?:\\[^\r\n]?[^"\\\r\n]*)*"?/,
  character: /'[^'\\\r\n]*(?:\\[^\r\n]?[^'\\\r\n]*)*'?/,
  number:
    /0[xX][\da-fA-F_]*(?:\.[\da-fA-F_]*)?(?:[pP][+-]?[\d_]*[fFdD]?|[lL])?|0[bB][\d_]*[lL]?|(?:\d[\d_]*\.?|\.\d)[\d_]*(?:[eE][+-]?[\d_]*)?[fFdDlL]?/,
  word: /[A-Za-z_$\u0080-\uffff][^\t-\r\x1c-#%-/:-@[-^`{-~]*/,
  symbol: /\.\.\.|->|::|\+\+|--|&&|\|\||(?:<<|>>>?|[-+*/%&|^<>=!])=?|[(){}[\];,.@?:~]/,
  other: /[^ \t\f\r\n]/,
};

const KINDS = Object.keys(SHAPES) as TokenKind[];

export function* tokens(text: string): Generator<Token> {
  const pattern = new RegExp(KINDS.map((kind) => `(${SHAPES[kind].source})`).join("|"), "g");
  for (let found = pattern.exec(text); found; found = pattern.exec(text)) {
    yield { kind: KINDS[found.indexOf(found[0], 1) - 1], start: found.index, end: pattern.lastIndex };
  }
}
