// Ball midpoint, by hand
// The paper's rule. A rule is told what one robot knows, and says where it goes:
//   area   the corners of its safe area, as [x, y], counter-clockwise
//   ball   the smallest ball around them: { center, radius }
//   view   every position that it accepted
//   round  1, 2, 3, …
export default function rule({ ball }) {
  return ball.center;
}
