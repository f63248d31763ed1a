// Mean of the corners
// Simple, but a liar can add corners on one side.
export default function rule({ area }) {
  const sum = (axis) => area.reduce((total, corner) => total + corner[axis], 0);
  return [sum(0) / area.length, sum(1) / area.length];
}
