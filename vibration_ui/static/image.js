// Saves a figure as a PNG, with its title and legend.
import { download } from "./dom.js";

const SHARPNESS = 3;
const ROW = 22;

// `layers` are SVG elements or image addresses, drawn from the bottom up.
export async function saveImage({ title, legend = [], colours, size, layers }) {
  const top = ROW * (1 + legend.length) + 6;
  const canvas = Object.assign(document.createElement("canvas"), { width: SHARPNESS * size.width, height: SHARPNESS * (size.height + top) });
  const pen = canvas.getContext("2d");
  pen.scale(SHARPNESS, SHARPNESS);
  pen.fillStyle = colours.paper;
  pen.fillRect(0, 0, size.width, size.height + top);
  Object.assign(pen, { fillStyle: colours.text, font: `600 14px ${colours.font}`, lineWidth: 2.5 });
  pen.fillText(title, 10, ROW - 2);
  pen.font = `12px ${colours.font}`;
  legend.forEach(({ name, colour, dash }, index) => {
    const y = ROW * (index + 2) - 4;
    pen.strokeStyle = colour;
    pen.setLineDash(dash ?? []);
    pen.stroke(new Path2D(`M10 ${y - 4}h22`));
    pen.fillText(name, 38, y);
  });
  for (const layer of layers) {
    const image = new Image();
    image.src = typeof layer === "string" ? layer : `data:image/svg+xml,${encodeURIComponent(new XMLSerializer().serializeToString(layer))}`;
    await image.decode();
    pen.drawImage(image, 0, top, size.width, size.height);
  }
  canvas.toBlob((blob) => download(`${title.toLowerCase().match(/[a-z]+/g).join("-")}.png`, blob));
}
