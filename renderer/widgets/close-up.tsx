import { useRef } from 'preact/hooks';
import { words } from '../../src/wording/app.js';
import type { Gestures } from '../input/pointer.js';
import type { PlanPicture } from '../match/plan-picture.js';
import { layOutCloseUp } from '../scene/close-up.js';
import { Shapes } from '../scene/svg.js';
import { palette } from '../state/display.js';
import { Diamonds } from './diamonds.js';
import { useSize } from './use-size.js';

const say = words.closeUp;

interface Props {
  planned: PlanPicture;
  gestures: Gestures;
  isPlanning: boolean;
}

export function CloseUpView({ planned, gestures, isPlanning }: Props) {
  const host = useRef<HTMLDivElement>(null);
  const { width, height } = useSize(host) ?? { width: 0, height: 0 };
  const content = planned.closeUp.value;
  const laidOut = content && width > 0 ? layOutCloseUp(content, width, height) : null;
  return (
    <section class="close-up" aria-label={say.title} inert={!isPlanning}>
      <h2>
        {say.title}
        {laidOut && laidOut.diamonds.length > 0 && !laidOut.leftOut && (
          <small class="invitation">{say.invitation}</small>
        )}
        {Boolean(laidOut?.leftOut) && <small>{say.leftOut(laidOut!.leftOut)}</small>}
      </h2>
      <div ref={host}>
        {laidOut && (
          <>
            <svg viewBox={`${-width / 2} ${-height / 2} ${width} ${height}`} aria-hidden="true">
              <Shapes shapes={laidOut.shapes} palette={palette.value} />
            </svg>
            <Diamonds diamonds={laidOut.diamonds} unit="1px" gestures={gestures} />
          </>
        )}
      </div>
    </section>
  );
}
