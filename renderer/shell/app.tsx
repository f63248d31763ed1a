import { CircleHelp, FolderOpen, Maximize, PanelRightOpen, Settings, X } from 'lucide-preact';
import { useErrorBoundary, useLayoutEffect, useRef } from 'preact/hooks';
import icon from '../../assets/icons/icon.svg';
import { words } from '../../src/wording/app.js';
import { useCommands } from '../input/commands.js';
import { ArcadeScreen } from '../screens/arcade/arcade.js';
import { CampaignScreen } from '../screens/campaign.js';
import { ClassScreen } from '../screens/class/class.js';
import { CompareScreen } from '../screens/compare/compare.js';
import { FinaleScreen } from '../screens/finale.js';
import { HomeworkLevelScreen, HomeworkScreen } from '../screens/homework.js';
import { LabScreen } from '../screens/lab/lab.js';
import { LessonScreen } from '../screens/lesson/lesson.js';
import { LessonsScreen } from '../screens/lessons.js';
import { LevelScreen } from '../screens/level/level.js';
import { PlayScreen } from '../screens/play.js';
import { PlaylistEditor } from '../screens/playlist/editor.js';
import { PlaylistScreen } from '../screens/playlist/playlist.js';
import { SandboxScreen } from '../screens/sandbox/sandbox.js';
import { StepperScreen } from '../screens/stepper/stepper.js';
import { hidesPanels, openDialog, toggleFullScreen } from '../state/display.js';
import { announcement, dismiss, messageOf, MOST_NOTICES, notices } from '../state/notices.js';
import { go, route, tabOf, TABS } from '../state/route.js';
import { Button } from '../widgets/controls.js';
import { chooseFiles } from '../work/opening.js';
import { tablePreview } from '../work/table-preview.js';
import { HelpDialog, SettingsDialog } from './dialogs.js';
import { isDropping } from './intake.js';
import { TableDialog } from './table-dialog.js';

const say = words.header;
const TAB_SCREENS = {
  play: PlayScreen,
  campaign: CampaignScreen,
  finale: FinaleScreen,
  homework: HomeworkScreen,
  'homework-level': HomeworkLevelScreen,
  'playlist-editor': PlaylistEditor,
  arcade: ArcadeScreen,
  lessons: LessonsScreen,
  stepper: StepperScreen,
  sandbox: SandboxScreen,
  lab: LabScreen,
  compare: CompareScreen,
  class: ClassScreen,
};

const showHelp = () => (openDialog.value = 'help');
const showSettings = () => (openDialog.value = 'settings');
const togglePanels = () => (hidesPanels.value = !hidesPanels.value);

function Header() {
  return (
    <header class="top">
      <h1>
        <img src={icon} alt="" />
        {words.product}
      </h1>
      <nav aria-label={say.screens}>
        {TABS.map((screen) => (
          <button
            key={screen}
            type="button"
            aria-current={screen === tabOf(route.value) ? 'page' : undefined}
            onClick={() => go({ screen })}
          >
            {words.screens[screen]}
          </button>
        ))}
      </nav>
      <Button label={say.open} icon={FolderOpen} iconOnly onClick={chooseFiles} />
      <Button
        label={say.fullScreen}
        icon={Maximize}
        iconOnly
        command="fullScreen"
        onClick={toggleFullScreen}
      />
      <Button label={say.settings} icon={Settings} iconOnly onClick={showSettings} />
      <Button label={say.help} icon={CircleHelp} iconOnly command="help" onClick={showHelp} />
    </header>
  );
}

function Screen() {
  const [error] = useErrorBoundary((cause) => reportError(cause));
  const current = route.value;
  if (error) return <p class="problem waiting">{words.notices.failure(messageOf(error))}</p>;
  if (current.screen === 'level') return <LevelScreen id={current.id} />;
  if (current.screen === 'lesson') return <LessonScreen id={current.id} />;
  if (current.screen === 'playlist') return <PlaylistScreen place={current} />;
  const Tab = TAB_SCREENS[current.screen];
  return <Tab />;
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
