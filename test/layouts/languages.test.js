import { idsOf, lintFiles, listFiles, verifyFiles } from '../support/commands.js';
import { change, junit } from '../support/specs.js';

/** Requirement, scenario, added requirements, a citation, a finished status and a marker. */
describe.each([
  [
    'Requisito',
    'Escenario',
    'Requisitos añadidos',
    'Valida: Requisitos 1.1 y 1.2',
    '**Estado**: Completado',
    'NECESITA ACLARACIÓN',
  ],
  [
    'Requisito',
    'Cenário',
    'Requisitos ADICIONADOS',
    'Valida: Requisitos 1.1 e 1.2',
    'Situação: Concluído',
    'PRECISA DE ESCLARECIMENTO',
  ],
  ['Exigence', 'Scénario', 'Exigences ajoutées', 'Valide : Exigences 1.1, 1.2', '**Statut :** Terminé', 'À CLARIFIER'],
  [
    'Anforderung',
    'Szenario',
    'Hinzugefügte Anforderungen',
    'Prüft: Anforderungen 1.1, 1.2',
    'Status: Umgesetzt',
    'KLÄRUNGSBEDARF',
  ],
  [
    'Требование',
    'Сценарий',
    'Добавленные требования',
    'Проверяет: Требования 1.1, 1.2',
    'Статус: Завершено',
    'ТРЕБУЕТ УТОЧНЕНИЯ',
  ],
  ['Yêu cầu', 'Kịch bản', 'Yêu cầu được thêm', 'Xác thực: Yêu cầu 1.1, 1.2', 'Trạng thái: Đã hoàn thành', 'CẦN LÀM RÕ'],
  ['需求', '场景', '新增需求', '验证：需求 1.1、1.2', '状态：已完成', '需要澄清'],
  ['要件', 'シナリオ', '追加された要件', '検証: 要件 1.1, 1.2', 'ステータス: 完了', '要確認'],
  ['요구사항', '시나리오', '추가된 요구사항', '검증: 요구사항 1.1, 1.2', '상태: 완료', '명확화 필요'],
])('%s and %s', (requirement, scenario, added, citation, status, marker) => {
  test('make a delta', async () => {
    const files = change(`## ${added}\n### ${requirement}: Salir\nIt MUST.\n#### ${scenario}: Sale\n- a\n`);
    expect([(await lintFiles(files)).findings, idsOf(await listFiles(files))]).toEqual([[], ['auth/sale']]);
  });

  test('make Kiro criteria, which a test can cite', async () => {
    const report = await verifyFiles({
      '.kiro/specs/cart/requirements.md': `### ${requirement} 1\n1. a\n2. b\n3. c\n`,
      'a.test.js': `import a from 'a';\n\n/** ${citation} */\ntest('adds', () => { add(); });\n`,
      'junit.xml': junit(['adds', '', 'classname="a.test.js"']),
    });
    expect(idsOf(report, 'passed')).toEqual(['cart/1.1', 'cart/1.2']);
  });

  test('come with a status and questions', async () => {
    const report = await listFiles({
      'specs/001-a/spec.md': `# A\n\n${status}\n\n## B\n- **RF-001**: a [${marker}: b?]\n- **RNF-001**: c`,
    });
    expect(report.proposals).toMatchObject([{ stage: 'built', openQuestions: [{ text: 'b?' }] }]);
    expect(idsOf(report)).toEqual(['001-a/RF-001', '001-a/RNF-001']);
  });
});

test('a scenario that the first release read with its label keeps that ID, and takes the short one too', async () => {
  const spec = '### Requirement: Out\nIt MUST.\n#### Escenario: Sale\n- **WHEN** a\n';
  const report = await verifyFiles({ 'openspec/specs/auth/spec.md': spec, 'junit.xml': junit('auth/sale') });
  expect(idsOf(report, 'passed')).toEqual(['auth/escenario-sale']);
});

test('Kiro requirements in any other language are known by their shape', async () =>
  expect(idsOf(await listFiles({ '.kiro/specs/cart/requirements.md': '### Vereiste 2: Kopen\n1. a\n' }))).toEqual([
    'cart/2.1',
  ]));

test('an empty list of open questions asks nothing', async () => {
  const asked = async (text) =>
    (await listFiles({ 'specs/001-a/spec.md': `## Preguntas abiertas\n- ${text}\n` })).proposals[0].openQuestions
      .length;
  expect([await asked('Ninguna.'), await asked('¿Cuántos?')]).toEqual([0, 1]);
});
