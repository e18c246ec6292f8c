// A picture to pan and zoom. It is an image, in which a browser runs no script and loads nothing.
export class Viewer {
  readonly #frame: HTMLElement;
  readonly #image = new Image();
  readonly #pointers = new Map<number, [number, number]>();
  #x = 0;
  #y = 0;
  #scale = 1;
  #isFitted = true;

  constructor(frame: HTMLElement, description: string) {
    this.#frame = frame;
    this.#image.alt = description;
    this.#image.draggable = false;
    this.#image.hidden = true;
    frame.append(this.#image);
    this.#image.addEventListener("load", () => {
      this.#image.hidden = false;
      this.fit();
    });
    new ResizeObserver(() => this.#isFitted && this.fit()).observe(frame);
    frame.addEventListener("keydown", (event) => this.#onKey(event));
    frame.addEventListener("wheel", (event) => this.#onWheel(event), { passive: false });
    frame.addEventListener("pointerdown", (event) => {
      frame.setPointerCapture(event.pointerId);
      this.#pointers.set(event.pointerId, this.#placeOf(event));
    });
    frame.addEventListener("pointermove", (event) => this.#onMove(event));
    frame.addEventListener("lostpointercapture", (event) => this.#pointers.delete(event.pointerId));
  }

  show(svg?: string): void {
    this.#image.hidden = true;
    if (svg === undefined) this.#image.removeAttribute("src");
    else this.#image.src = `data:image/svg+xml;charset=utf-8,${encodeURIComponent(svg)}`;
  }

  fit(): void {
    const { naturalWidth: width, naturalHeight: height } = this.#image;
    const { clientWidth, clientHeight } = this.#frame;
    if (width === 0 || height === 0) return;
    this.#scale = Math.min(clientWidth / width, clientHeight / height, 1.5) * 0.96;
    this.#x = (clientWidth - width * this.#scale) / 2;
    this.#y = (clientHeight - height * this.#scale) / 2;
    this.#pan(0, 0);
    this.#isFitted = true;
  }

  zoom(factor: number, x = this.#frame.clientWidth / 2, y = this.#frame.clientHeight / 2): void {
    const growth = Math.min(Math.max(this.#scale * factor, 1e-3), 40) / this.#scale;
    this.#scale *= growth;
    this.#pan((this.#x - x) * (growth - 1), (this.#y - y) * (growth - 1));
  }

  #pan(right: number, down: number): void {
    this.#x += right;
    this.#y += down;
    this.#isFitted = false;
    this.#image.style.transform = `translate(${this.#x}px, ${this.#y}px) scale(${this.#scale})`;
  }

  #placeOf(event: MouseEvent): [number, number] {
    const { left, top } = this.#frame.getBoundingClientRect();
    return [event.clientX - left, event.clientY - top];
  }

  #onKey(event: KeyboardEvent): void {
    const step = 60;
    const action = new Map([
      ["ArrowLeft", () => this.#pan(step, 0)],
      ["ArrowRight", () => this.#pan(-step, 0)],
      ["ArrowUp", () => this.#pan(0, step)],
      ["ArrowDown", () => this.#pan(0, -step)],
      ["+", () => this.zoom(1.25)],
      ["=", () => this.zoom(1.25)],
      ["-", () => this.zoom(0.8)],
      ["0", () => this.fit()],
    ]).get(event.key);
    if (!action || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    action();
  }

  // Until the picture is chosen, the wheel scrolls the page.
  #onWheel(event: WheelEvent): void {
    if (!event.ctrlKey && document.activeElement !== this.#frame) return;
    event.preventDefault();
    const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 30);
    this.zoom(Math.exp(-pixels / 400), ...this.#placeOf(event));
  }

  #onMove(event: PointerEvent): void {
    const before = this.#pointers.get(event.pointerId);
    if (!before) return;
    const now = this.#placeOf(event);
    this.#pointers.set(event.pointerId, now);
    const other = [...this.#pointers].find(([id]) => id !== event.pointerId)?.[1];
    if (!other) return this.#pan(now[0] - before[0], now[1] - before[1]);
    const distance = ([x, y]: [number, number]): number => Math.hypot(x - other[0], y - other[1]) || 1;
    this.zoom(distance(now) / distance(before), ...other);
  }
}
