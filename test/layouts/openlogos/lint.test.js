import { CASES, declaring, proposal, table } from '../../support/specs.js';
import { rulesOf } from '../../support/lint.js';

const criterion = (kind) => `#### ${kind}: a\n- **GIVEN** a\n- **WHEN** b\n- **THEN** c\n`;

rulesOf(
  'openlogos',
  {
    [CASES]: table('UT-S01-01'),
    ...proposal(),
    'logos/resources/prd/1-product-requirements/a.md': `## P01: Forgets\n## Overview\n| ID | Pain |\n|-|-|\n| S01 | P01 |\n\n### S01: Log in\nPriority: P0\n${criterion('Normal')}${criterion('异常')}## Won't Do\n- SSO\n`,
    'logos/resources/prd/3-technical-plan/2-scenario-implementation/S01.md':
      '```mermaid\nsequenceDiagram\n  U->>API: Step 1: log in\n  Note over U: waits\n```\n',
    'logos/resources/api/shop.yaml': 'openapi: 3.0.3\npaths: {}\n',
    'logos/resources/scenario/S01.json': '{"steps": []}',
    'logos/resources/verify/test-results.jsonl': '{"id":"UT-S01-01","status":"fail","error":"no"}\n',
    'logos/resources/database/a.sql': `-- @table-comment orders What was bought; and when
CREATE TABLE IF NOT EXISTS orders (
  key VARCHAR(20) PRIMARY KEY, -- a, b
  user_id INTEGER REFERENCES users(id) COMMENT 'the buyer',
  total_amount INTEGER CHECK (total_amount IN (1, 2)) COMMENT 'in cents',
  -- @comment when
  created_at TEXT DEFAULT (f(',')), updated_at TEXT
);
CREATE INDEX by_user ON orders (user_id, key);`,
  },
  [
    ['open-question', 'Users can log in.', '[NEEDS CLARIFICATION: who?]'],
    ['blank-unfilled', 'Users can log in.', '[FILL IN: who]'],
    ['mapping-invalid', 'src/auth/**', '../other/**'],
    ['front-matter-invalid', declaring('src/auth/**'), '---\npaths: { a: 1 }\n---\n'],
    ['scenario-duplicate', "## Won't", "### S01: Again\n## Won't"],
    ['scenario-no-pain-point', '| P01', '|'],
    ['reference-unknown', '| P01', '| P02'],
    ['contract-invalid', 'paths: {}', 'paths: ['],
    ['contract-invalid', '[]}', '[}'],
    ['result-no-error', ',"error":"no"', ''],
    ['criterion-vague', '**THEN** c', '**THEN** it works well'],
    ['column-no-comment', " COMMENT 'the buyer'", ''],
    ['table-no-row-security', 'created_at TEXT', 'created_at TIMESTAMPTZ'],
    ['', 'CREATE INDEX', 'ALTER TABLE orders ENABLE ROW LEVEL SECURITY;\nCREATE INDEX'],
    ['scenario-no-priority', 'Priority: P0', ''],
    ['scenario-no-criteria', criterion('异常'), ''],
    ['scenario-no-cases reference-unknown', 'UT-S01-01', 'UT-S02-01'],
    ['wont-do-missing', "Won't Do", 'Later'],
    ['diagram-step', 'Step 1: ', ''],
    ['table-no-primary-key', 'PRIMARY KEY', ''],
    ['table-no-audit-columns', ', updated_at TEXT', ''],
    ['table-no-comment', '@table-comment', ''],
    ['foreign-key-unindexed', '(user_id, key)', '(key, user_id)'],
    ['money-not-integer', 'total_amount INTEGER', 'total_amount DECIMAL(9, 2)'],
  ],
);
