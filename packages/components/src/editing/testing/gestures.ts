import { expect } from 'vitest';
import { cdp, commands } from 'vitest/browser';

declare module 'vitest/browser' {
  interface BrowserCommands {
    mouseMove(x: number, y: number, steps?: number): Promise<void>;
    mouseDown(): Promise<void>;
    mouseUp(): Promise<void>;
  }
}

export interface Point {
  x: number;
  y: number;
}

/** A point some way down an element, in its middle or `x` pixels from its left edge. */
export function pointIn(element: Element, along = 0.5, x?: number): Point {
  const { left, top, width, height } = element.getBoundingClientRect();
  return { x: left + (x ?? width / 2), y: top + height * along };
}

export async function frames(count = 2): Promise<void> {
  for (let i = 0; i < count; i++) await new Promise(requestAnimationFrame);
}

/** Moves the mouse, and waits until a drag has been told of it. */
export async function moveTo({ x, y }: Point): Promise<void> {
  await commands.mouseMove(x, y, 3);
  await commands.mouseMove(x, y);
  await frames();
}

export async function startDrag(row: HTMLElement): Promise<void> {
  await expect.poll(() => row.draggable).toBe(true);
  const { x, y } = pointIn(row);
  await commands.mouseMove(x, y);
  await commands.mouseDown();
  await moveTo({ x: x + 12, y });
  await expect.poll(() => row.hasAttribute('data-dragging')).toBe(true);
}

export async function release(): Promise<void> {
  await commands.mouseUp();
  await expect.poll(() => document.querySelector('[data-dragging], [data-drop]')).toBe(null);
}

export async function drag(row: HTMLElement, to: Point): Promise<void> {
  await startDrag(row);
  await moveTo(to);
  await release();
}

/** The browser's own input works in the coordinates of the page around the test's frame. */
function inOuterPage({ x, y }: Point): Point {
  const box = window.frameElement!.getBoundingClientRect();
  const scale = box.width / innerWidth;
  return { x: box.left + x * scale, y: box.top + y * scale };
}

/** A step of a drag that comes from another program. */
export async function dragFromOutside(
  type: 'dragEnter' | 'dragOver' | 'drop',
  point: Point,
  { text, files = [] }: { text?: string; files?: string[] },
): Promise<void> {
  const items = text === undefined ? [] : [{ mimeType: 'text/plain', data: text }];
  await cdp().send('Input.dispatchDragEvent', {
    type,
    ...inOuterPage(point),
    data: { items, files, dragOperationsMask: 1 },
  });
  await frames();
}

export async function touch(type: 'touchStart' | 'touchMove' | 'touchEnd', point?: Point): Promise<void> {
  await cdp().send('Input.dispatchTouchEvent', { type, touchPoints: point ? [inOuterPage(point)] : [] });
}

/** Clicks where an element is, which also reaches into a closed shadow root. */
export async function clickAt(element: Element): Promise<void> {
  await frames();
  const { x, y } = pointIn(element);
  await commands.mouseMove(x, y);
  await commands.mouseDown();
  await commands.mouseUp();
}
