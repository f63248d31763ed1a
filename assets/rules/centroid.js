// Centre of mass
// Cuts the area into triangles, and weighs their centres by their sizes.
export default function rule({ area, ball }) {
  const [ox, oy] = area[0];
  let [mass, x, y] = [0, 0, 0];
  for (let i = 2; i < area.length; i++) {
    const [ax, ay] = [area[i - 1][0] - ox, area[i - 1][1] - oy];
    const [bx, by] = [area[i][0] - ox, area[i][1] - oy];
    const size = Math.abs(ax * by - ay * bx);
    mass += size;
    x += (size * (ax + bx)) / 3;
    y += (size * (ay + by)) / 3;
  }
  // Safe areas are often a segment or a single point.
  return mass > 0 ? [ox + x / mass, oy + y / mass] : ball.center;
}
