// The template for three.js, run by three.js as its own comments say to.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { test } from "node:test";
import { launch, newPage, serve } from "./browser.mjs";

const { SOURCE, VIEWPOS } = process.env;
const SIZE = 128;

// In the browser. Gives each pixel's distance from where three's own ray caster hits a tilted wall.
async function measure(fragmentShader, size) {
  const THREE = await import("./three.module.js");
  const renderer = new THREE.WebGLRenderer();
  const camera = new THREE.PerspectiveCamera(50, 1, 0.5, 50);
  camera.setViewOffset(2 * size, 2 * size, 20, 70, size, size);
  const wall = new THREE.Mesh(new THREE.PlaneGeometry(9, 9));
  wall.position.z = -4;
  wall.rotation.set(0.3, -0.4, 0);
  const depth = new THREE.WebGLRenderTarget(size, size, { depthTexture: new THREE.DepthTexture(size, size) });
  renderer.setRenderTarget(depth);
  renderer.render(wall, camera);

  const vertexShader = /vertexShader: '(.*)'/.exec(fragmentShader)[1];
  const uniforms = { tDepth: { value: depth.depthTexture } };
  const quad = new THREE.Mesh(new THREE.PlaneGeometry(2, 2),
    new THREE.ShaderMaterial({ vertexShader, fragmentShader, uniforms }));
  quad.frustumCulled = false;
  const result = new THREE.WebGLRenderTarget(size, size, { type: THREE.FloatType });
  renderer.setRenderTarget(result);
  renderer.render(quad, camera);
  const pixels = new Float32Array(4 * size * size);
  renderer.readRenderTargetPixels(result, 0, 0, size, size, pixels);

  const caster = new THREE.Raycaster();
  return Array.from({ length: size * size }, (_, i) => {
    const uv = new THREE.Vector2(i % size + 0.5, Math.floor(i / size) + 0.5).divideScalar(size);
    caster.setFromCamera(uv.multiplyScalar(2).subScalar(1), camera);
    return caster.intersectObject(wall)[0].point.distanceTo(new THREE.Vector3().fromArray(pixels, 4 * i));
  });
}

test("the template finds the surface that three.js drew", async (t) => {
  const browser = await launch();
  t.after(() => browser.close());
  const home = await serve(`${SOURCE}/tools/node_modules/three/build`);
  const page = await newPage(browser, home, { width: 200, height: 200 });
  await page.goto(`${home}three.module.js`);
  const template = String(execFileSync(VIEWPOS, ["check", "--template", "--engine", "three"]));
  const distances = await page.evaluate(measure, template, SIZE);
  assert.ok(distances.every((distance) => distance < 2e-3), `off by ${Math.max(...distances)}`);
});
