import { PanelRightOpen, X } from 'lucide-preact';
import type { FunctionComponent } from 'preact';
import { useErrorBoundary, useLayoutEffect, useRef } from 'preact/hooks';
import { words } from '../../src/wording/app.js';
import { useCommands } from '../input/commands.js';
import { ArcadeScreen } from '../screens/arcade/arcade.js';
import { ActCard } from '../screens/campaign/act-card.js';
import { DoorScreen } from '../screens/campaign/door.js';
import { FinaleScreen } from '../screens/campaign/finale.js';
import { MapScreen } from '../screens/campaign/map.js';
import { TitleScreen } from '../screens/campaign/title.js';
import { ClassScreen } from '../screens/class/class.js';
import { CompareScreen } from '../screens/compare/compare.js';
import { HomeworkLevelScreen, HomeworkScreen } from '../screens/homework.js';
import { LabScreen } from '../screens/lab/lab.js';
import { LessonScreen } from '../screens/lesson/lesson.js';
import { LessonsScreen } from '../screens/lessons.js';
import { LevelScreen } from '../screens/level/level.js';
import { PlaylistEditor } from '../screens/playlist/editor.js';
import { PlaylistScreen } from '../screens/playlist/playlist.js';
import { PlaylistsScreen } from '../screens/playlists.js';
import { Editing } from '../screens/sandbox/editing.js';
import { Playing } from '../screens/sandbox/playing.js';
import { StepperScreen } from '../screens/stepper/stepper.js';
import { hidesPanels, openDialog, toggleFullScreen } from '../state/display.js';
import { announcement, dismiss, messageOf, MOST_NOTICES, notices } from '../state/notices.js';
import { route, type PlainScreen } from '../state/route.js';
import { Button } from '../widgets/controls.js';
import { chooseFiles } from '../work/opening.js';
import { tablePreview } from '../work/table-preview.js';
import { HelpDialog, SettingsDialog } from './dialogs.js';
import { Header, showHelp, showSettings } from './header.js';
import { isDropping } from './intake.js';
import { TableDialog } from './table-dialog.js';

const say = words.header;
const SCREENS: Record<PlainScreen, FunctionComponent> = {
  title: TitleScreen,
  campaign: () => <MapScreen />,
  door: DoorScreen,
  finale: FinaleScreen,
  homework: HomeworkScreen,
  'homework-level': HomeworkLevelScreen,
  'playlist-editor': PlaylistEditor,
  arcade: ArcadeScreen,
  lessons: LessonsScreen,
  stepper: StepperScreen,
  play: Playing,
  sandbox: Editing,
  lab: LabScreen,
  compare: CompareScreen,
  playlists: PlaylistsScreen,
  class: ClassScreen,
};

const togglePanels = () => (hidesPanels.value = !hidesPanels.value);

function Screen() {
  const [error] = useErrorBoundary((cause) => reportError(cause));
  const current = route.value;
  if (error) return <p class="problem waiting">{words.notices.failure(messageOf(error))}</p>;
  if (current.screen === 'level') return <LevelScreen id={current.id} />;
  if (current.screen === 'lesson') return <LessonScreen id={current.id} />;
  if (current.screen === 'playlist') return <PlaylistScreen place={current} />;
  if (current.screen === 'act-card') return <ActCard act={current.act} id={current.id} />;
  if (current.screen === 'act-end') return <MapScreen finishedAct={current.act} />;
  const Plain = SCREENS[current.screen];
  return <Plain />;
}

/** Firefox has them from version 125, and Safari from 17. */
const HAS_POPOVERS = 'showPopover' in HTMLElement.prototype;

function Notices() {
  const host = useRef<HTMLDivElement>(null);
  // Shown anew each time, which puts it above any open dialog.
  useLayoutEffect(() => {
    if (!HAS_POPOVERS || notices.value.length === 0) return undefined;
    const element = host.current!;
    element.showPopover();
    return () => {
      if (element.isConnected) element.hidePopover();
    };
  }, [notices.value]);
  return (
    <div class="notices" popover="manual" ref={host}>
      {notices.value.slice(-MOST_NOTICES).map((notice) => (
        <div
          key={notice}
          class={`notice ${notice.isProblem ? 'warning' : ''}`}
          role={notice.isProblem ? 'alert' : 'status'}
        >
          <p>{notice.text}</p>
          <Button label={words.close} icon={X} iconOnly onClick={() => dismiss(notice)} />
        </div>
      ))}
    </div>
  );
}

export function App() {
  useCommands({
    help: showHelp,
    settings: showSettings,
    open: chooseFiles,
    hidePanels: togglePanels,
    fullScreen: toggleFullScreen,
  });
  return (
    <div
      class={`app ${hidesPanels.value ? 'bare' : ''} ${route.value.screen === 'playlist' ? 'presenting' : ''}`}
    >
      <Header />
      <main>
        <Screen key={JSON.stringify(route.value)} />
        {hidesPanels.value && (
          <div class="restore">
            <Button
              label={say.showPanels}
              icon={PanelRightOpen}
              iconOnly
              command="hidePanels"
              onClick={togglePanels}
            />
          </div>
        )}
        <p class="unseen" role="status" data-testid="announcement">
          {announcement}
        </p>
      </main>
      {openDialog.value === 'help' && <HelpDialog />}
      {openDialog.value === 'settings' && <SettingsDialog />}
      {tablePreview.value && <TableDialog key={tablePreview.value} preview={tablePreview.value} />}
      {isDropping.value && <div class="dropping">{say.drop}</div>}
      <Notices />
    </div>
  );
}
