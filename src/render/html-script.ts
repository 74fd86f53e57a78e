/** Runs in the traceability page. It draws a page of rows at a time, so 10,000 cases filter as fast as 10. */
export const SCRIPT = `
const PAGE = 200;
const cases = JSON.parse(document.getElementById('cases').textContent);
const [form, body, more, output] = ['form', 'tbody', 'button', 'output'].map((tag) => document.querySelector(tag));
const { text, state, group } = form.elements;
for (const each of cases) each.words = [each.group, each.requirement, each.id, each.title, each.place, ...each.tests].join(' ').toLowerCase();

function element(tag, className, ...children) {
  const made = Object.assign(document.createElement(tag), { className });
  made.append(...children);
  return made;
}

function rowOf(each) {
  const tests = each.tests.map((test) => element('div', '', test));
  const hint = each.cite ? [element('small', '', 'Cite ', element('code', '', each.cite), ' in a test')] : [];
  return element('tr', '',
    element('td', '', each.requirement || each.group, element('small', '', each.requirement ? each.group : '')),
    element('td', '', element('code', '', each.id), ' ', each.title, element('small', '', each.place)),
    element('td', '', element('span', 'state ' + each.state.replace(' ', '-'), each.state)),
    element('td', '', ...tests, ...hint));
}

let matches = [];
function showMore() {
  const shown = body.rows.length;
  body.append(...matches.slice(shown, shown + PAGE).map(rowOf));
  more.hidden = body.rows.length === matches.length;
  output.value = 'Showing ' + body.rows.length + ' of ' + matches.length;
}

function filter() {
  const words = text.value.toLowerCase().split(' ').filter(Boolean);
  const fits = (select, value) => select.value === '' || select.value === value;
  matches = cases.filter((each) => fits(state, each.state) && fits(group, each.group) && words.every((word) => each.words.includes(word)));
  body.replaceChildren();
  showMore();
}

form.addEventListener('input', filter);
form.addEventListener('submit', (event) => event.preventDefault());
more.addEventListener('click', showMore);
document.addEventListener('keydown', (event) => {
  if (event.key !== '/' || event.target === text) return;
  event.preventDefault();
  text.focus();
});
filter();
`;
