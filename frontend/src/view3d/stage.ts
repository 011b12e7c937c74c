/** Draws the world on a canvas, and only when something has changed. */
import { WebGLRenderer } from "three";
import type { Contents, Lookout } from "./contents";
import { Rig } from "./rig";
import { createWorld } from "./world";

export type Stage = NonNullable<ReturnType<typeof createStage>>;

/** Null if the browser has no WebGL. */
export function createStage(canvas: HTMLCanvasElement, contents: Contents, onDrawn: (headingDeg: number) => void) {
  // Asked for here, because three.js would write its failure to the console.
  const context = canvas.getContext("webgl2", { antialias: true, alpha: false });
  if (!context) return null;
  const renderer = new WebGLRenderer({ canvas, context });
  const [world, rig] = [createWorld(contents), new Rig(canvas, contents)];
  let frame = 0;

  function draw(): void {
    cancelAnimationFrame(frame);
    frame = 0;
    rig.settle();
    world.arrange(rig.camera, rig.stretch, rig.lookout !== null);
    renderer.render(world.scene, rig.camera);
    onDrawn(rig.headingDeg);
  }

  function drawSoon(): void {
    frame ||= requestAnimationFrame(draw);
  }

  function fitCanvas(): void {
    const [width, height] = [canvas.clientWidth || 1, canvas.clientHeight || 1];
    renderer.setDrawingBufferSize(width, height, Math.min(devicePixelRatio, 2));
    rig.camera.aspect = width / height;
  }

  fitCanvas();
  rig.goTo(null);
  // It also reports the first size, which draws the first picture.
  const sizes = new ResizeObserver(() => {
    fitCanvas();
    draw();
  });
  sizes.observe(canvas);
  const listening = new AbortController();
  canvas.addEventListener("keydown", (event) => rig.press(event), { signal: listening.signal });
  canvas.addEventListener("webglcontextrestored", drawSoon, { signal: listening.signal });
  rig.controls.addEventListener("change", drawSoon);

  return {
    goTo(lookout: Lookout | null): void {
      rig.goTo(lookout);
      drawSoon();
    },
    stretch(factor: number): void {
      // The camera rides up with the ground that it looks at.
      const lift = (factor - rig.stretch) * contents.ground.heightAt(rig.controls.target);
      rig.controls.target.y += lift;
      rig.camera.position.y += lift;
      rig.stretch = factor;
      drawSoon();
    },
    picture(): Promise<Blob | null> {
      // The browser clears the picture once it has shown it.
      draw();
      return new Promise((resolve) => canvas.toBlob(resolve));
    },
    dispose(): void {
      cancelAnimationFrame(frame);
      sizes.disconnect();
      listening.abort();
      rig.controls.dispose();
      world.dispose();
      renderer.dispose();
      // Browsers allow few contexts, and would keep this one until it is collected.
      renderer.forceContextLoss();
    },
  };
}
