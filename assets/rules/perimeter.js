// Centre of the outline
// The centre of mass of a wire bent around the area. Can you do better?
export default function rule({ area }) {
  let [length, x, y] = [0, 0, 0];
  area.forEach(([ax, ay], i) => {
    const [bx, by] = area[(i + 1) % area.length];
    const side = Math.hypot(bx - ax, by - ay);
    length += side;
    x += (side * (ax + bx)) / 2;
    y += (side * (ay + by)) / 2;
  });
  return length > 0 ? [x / length, y / length] : area[0];
}
