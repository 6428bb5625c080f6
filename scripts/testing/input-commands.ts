import type { BrowserCommand, BrowserCommandContext } from 'vitest/node';
import type {} from '@vitest/browser-playwright';

/** Tests run in a frame that may be offset and scaled, while Playwright's mouse moves over the outer page. */
async function toOuterPage(context: BrowserCommandContext, x: number, y: number) {
  const frame = await context.frame();
  const box = await (await frame.frameElement()).boundingBox();
  if (!box) throw new Error('The test frame is not visible.');
  const scale = box.width / (await frame.evaluate(() => window.innerWidth));
  return [box.x + x * scale, box.y + y * scale] as const;
}

type Button = 'left' | 'middle' | 'right';

/**
 * Real input for browser tests, in the coordinates of `getBoundingClientRect()`.
 *
 * @example
 * import { commands } from 'vitest/browser';
 * await commands.mouseMove(40, 16);
 * await commands.mouseDown();
 * await commands.keyDown('Alt');
 * await commands.mouseMove(40, 120, 5);
 * await commands.mouseUp();
 */
export const inputCommands = {
  mouseMove: async (context, x: number, y: number, steps: number = 1) =>
    context.page.mouse.move(...(await toOuterPage(context, x, y)), { steps }),
  mouseDown: ({ page }, button: Button = 'left') => page.mouse.down({ button }),
  mouseUp: ({ page }, button: Button = 'left') => page.mouse.up({ button }),
  mouseWheel: ({ page }, deltaX: number, deltaY: number) => page.mouse.wheel(deltaX, deltaY),
  keyDown: ({ page }, key: string) => page.keyboard.down(key),
  keyUp: ({ page }, key: string) => page.keyboard.up(key),
} satisfies Record<string, BrowserCommand<never[]>>;
