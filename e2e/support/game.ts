import { expect } from '@playwright/test';
import { arenaAtRest, centerOf } from '../../scripts/browser.js';
import { TAB_NAMES, TABS } from '../../renderer/shell/tabs.js';
import { words } from '../../src/wording/app.js';

/** What a player can do and see. All input is real keys and real pointer events. */
export class Game {
  page;

  get ratio() {
    return this.page.getByTestId('ratio');
  }

  /** A level's one figure, and its result. */
  get gauge() {
    return this.page.getByTestId('gauge');
  }

  get result() {
    return this.page.getByTestId('result');
  }

  get clock() {
    return this.page.getByTestId('clock');
  }

  get alert() {
    return this.page.getByRole('alert');
  }

  button(name) {
    return this.page.getByRole('button', { name, exact: true });
  }

  /** Goes to a screen, such as "Rule lab", by way of its tab in the header. */
  async visit(name) {
    const tab = TAB_NAMES.find((each) => TABS[each].some((entry) => words.screens[entry] === name));
    const header = this.page.locator('.top');
    for (const label of [words.tabs[tab], name])
      await header.getByRole('button', { name: label, exact: true }).click();
  }

  rest() {
    return arenaAtRest(this.page);
  }

  /** Looks on every frame, since a phase can be shorter than an assertion's pause between tries. */
  phase(name) {
    return this.page.waitForFunction(
      (wanted) => document.querySelector(`[data-phase=${wanted}]`) !== null,
      name,
    );
  }

  async press(...keys) {
    for (const key of keys) await this.page.keyboard.press(key);
  }

  robot(index) {
    return centerOf(this.page, `[data-robot="${index}"]`);
  }

  liar(index) {
    return centerOf(this.page, `[data-liar="${index}"]`);
  }

  /** A place in the arena, where 1 is the rim and y points up. */
  async place(x, y) {
    const box = await this.page.locator('.arena').boundingBox();
    const rim = (box.width / 2) * (400 / 438);
    return [box.x + box.width / 2 + x * rim, box.y + box.height / 2 - y * rim];
  }

  async drag(from, ...path) {
    const { mouse } = this.page;
    await mouse.move(...from);
    await mouse.down();
    for (const to of path) await mouse.move(...to, { steps: 4 });
    await mouse.up();
  }

  async dragLiar(index, to) {
    await this.drag(await this.liar(index), to);
  }

  /** Where a point of the plane is drawn, going by two robots whose places are known. */
  async pointAmong([a, b], [x, y]) {
    const [from, to] = [await this.robot(a.robot), await this.robot(b.robot)];
    const scale =
      Math.hypot(to[0] - from[0], to[1] - from[1]) /
      Math.hypot(b.at[0] - a.at[0], b.at[1] - a.at[1]);
    return [from[0] + scale * (x - a.at[0]), from[1] - scale * (y - a.at[1])];
  }

  async clickRobot(index, options) {
    await this.page.mouse.click(...(await this.robot(index)), options);
  }

  /** Plays a round with `start`, and skips its animation the same way. */
  async playRound(start = () => this.press('Enter')) {
    const round = Number(await this.clock.getAttribute('data-round'));
    await start();
    // Both are read in one frame, since a brief animation can end between two looks.
    const reached = await this.page.waitForFunction((before) => {
      const { dataset } = document.querySelector('[data-testid=clock]');
      return (dataset.phase !== 'plan' || Number(dataset.round) !== before) && dataset.round;
    }, round);
    if (Number(await reached.jsonValue()) === round) await start();
    await expect(this.clock).toHaveAttribute('data-round', String(round + 1));
  }

  /** No tool can drag from the desktop, so the browser's own drop event is raised with real files. */
  async drop(files) {
    const dataTransfer = await this.page.evaluateHandle(
      (entries) => {
        const transfer = new DataTransfer();
        for (const [name, bytes] of entries)
          transfer.items.add(new File([new Uint8Array(bytes)], name));
        return transfer;
      },
      Object.entries(files).map(([name, content]) => [name, [...Buffer.from(content)]]),
    );
    await this.page.dispatchEvent('body', 'drop', { dataTransfer });
  }
}
