// Trust everyone
// Ignores the safe area, and averages all that it heard. See what one lie does.
export default function rule({ view }) {
  const sum = (axis) => view.reduce((total, position) => total + position[axis], 0);
  return [sum(0) / view.length, sum(1) / view.length];
}
