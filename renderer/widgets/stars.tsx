import { Star } from 'lucide-preact';
import { words } from '../../src/wording/app.js';

export function Stars({ count, of = 3 }: { count: number; of?: number }) {
  return (
    <span class="stars" role="img" aria-label={words.campaign.stars(count, of)}>
      {Array.from({ length: of }, (_, index) => (
        <Star key={index} class={index < count ? 'earned' : ''} />
      ))}
    </span>
  );
}
