// The rows of PHPUnit's data providers, which its reports call `"empty"` by key, or `#0` by position.
import { groupBy, lazy, memoize } from '../../model/collections.js';
import type { Table } from '../language.js';
import type { TableFinder } from '../shared/annotated.js';
import { childrenOf, field, findAll, spanOf, type SyntaxNode } from '../shared/tree-sitter.js';

/** `@dataProvider carts` or `DataProvider('carts')` */
const PROVIDER = /@dataProvider (\w+)|\bDataProvider\(['"](\w+)/g;
/** `'empty' => ` or `yield 'empty' => ` */
const NAMED_ROW = /^(?:yield )?(['"])((?!\d+['"])[^'"\\$]*)\1\s*=>/;
/** `[1, 2]` or `yield [1, 2];` */
const UNNAMED_ROW = /^(?:yield )?(?:\[|array\()/;

/** A method that only yields rows, or only returns a list of them. */
function tableIn(method: SyntaxNode | undefined): Table | undefined {
  const body = field(method, 'body');
  const statements = childrenOf(body).filter(({ text }) => /\b(?:return|yield)\b/.test(text));
  const returned = statements[0]?.type === 'return_statement' ? childrenOf(statements[0])[0] : undefined;
  const list = returned?.type === 'array_creation_expression' ? returned : undefined;
  const rows = list ? childrenOf(list) : statements;
  if (!body || !rows.every(({ text }) => NAMED_ROW.test(text) || UNNAMED_ROW.test(text))) return undefined;
  let position = 0;
  return {
    ...spanOf(list ?? body),
    rows: rows.map((row) => {
      const key = NAMED_ROW.exec(row.text)?.[2];
      return { ...spanOf(row), label: key === undefined ? `#${position++}` : `"${key}"` };
    }),
  };
}

export function dataProviders(root: SyntaxNode): TableFinder {
  const methods = lazy(() => groupBy(findAll(root, 'method_declaration'), (each) => field(each, 'name')?.text));
  const providedBy = memoize((name: string) => {
    const [only, another] = methods().get(name) ?? [];
    return another ? undefined : tableIn(only);
  });
  return (test, attributes) => {
    const above = test.previousNamedSibling;
    const texts = [...(above?.type === 'comment' ? [above] : []), ...attributes].map(({ text }) => text);
    const [only, another] = texts.join('\n').matchAll(PROVIDER);
    return only && !another ? providedBy(only[1] ?? only[2] ?? '') : undefined;
  };
}
