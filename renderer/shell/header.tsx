import { CircleHelp, Ellipsis, FolderOpen, Maximize, Settings } from 'lucide-preact';
import { useEffect, useState } from 'preact/hooks';
import icon from '../../assets/icons/icon.svg';
import { words } from '../../src/wording/app.js';
import { media, openDialog, toggleFullScreen } from '../state/display.js';
import { go, route } from '../state/route.js';
import { Button } from '../widgets/controls.js';
import { chooseFiles } from '../work/opening.js';
import { entryAt, TAB_NAMES, tabOf, TABS, type Tab } from './tabs.js';

const say = words.header;

// The header is always one row. What does not fit in it drops down as a menu.
const hasRoomForTools = media('(min-width: 860px)');
const hasRoomForScreens = media('(min-width: 640px)');

export const showHelp = () => (openDialog.value = 'help');
export const showSettings = () => (openDialog.value = 'settings');

function Screens({ tab, isMenu }: { tab: Tab; isMenu?: boolean }) {
  return (
    <div class={isMenu ? 'drop-down' : 'screens'} role="group" aria-label={words.tabs[tab]}>
      {TABS[tab].map((screen) => (
        <button
          key={screen}
          type="button"
          aria-label={words.screens[screen]}
          aria-current={screen === entryAt(route.value) ? 'page' : undefined}
          title={words.screenBlurbs[screen]}
          onClick={() => go({ screen })}
        >
          <span>{words.screens[screen]}</span>
        </button>
      ))}
    </div>
  );
}

function Tools({ isMenu }: { isMenu?: boolean }) {
  const iconOnly = !isMenu;
  return (
    <div class={isMenu ? 'drop-down' : 'utilities'}>
      <Button label={say.open} icon={FolderOpen} iconOnly={iconOnly} onClick={chooseFiles} />
      {document.fullscreenEnabled && (
        <Button
          label={say.fullScreen}
          icon={Maximize}
          iconOnly={iconOnly}
          command={isMenu ? undefined : 'fullScreen'}
          onClick={toggleFullScreen}
        />
      )}
      <Button label={say.settings} icon={Settings} iconOnly={iconOnly} onClick={showSettings} />
      <Button
        label={say.help}
        icon={CircleHelp}
        iconOnly={iconOnly}
        command={isMenu ? undefined : 'help'}
        onClick={showHelp}
      />
    </div>
  );
}

/** Which menu is down. Escape closes it, and so does a click on anything but a button that opens one. */
function useMenu() {
  const [menu, setMenu] = useState<Tab | 'tools' | null>(null);
  useEffect(() => {
    const closing = new AbortController();
    const options = { signal: closing.signal };
    const opensMenu = (target: EventTarget | null) =>
      target instanceof Element && target.closest('.top [aria-expanded]') !== null;
    addEventListener('click', ({ target }) => opensMenu(target) || setMenu(null), options);
    addEventListener('keydown', ({ key }) => key === 'Escape' && setMenu(null), options);
    return () => closing.abort();
  }, []);
  return [menu, (name: Tab | 'tools') => setMenu(name === menu ? null : name)] as const;
}

export function Header() {
  const [menu, toggleMenu] = useMenu();
  const current = tabOf(entryAt(route.value));
  const isWide = hasRoomForScreens.value;
  return (
    <header class="top">
      <h1>
        <button type="button" title={say.toTitle} onClick={() => go({ screen: 'title' })}>
          <img src={icon} alt="" />
          <span>{words.product}</span>
        </button>
      </h1>
      <nav aria-label={say.screens}>
        {TAB_NAMES.map((tab) => (
          <button
            key={tab}
            type="button"
            aria-current={tab === current ? 'true' : undefined}
            aria-expanded={isWide ? undefined : menu === tab}
            onClick={() => (isWide ? go({ screen: TABS[tab][0] }) : toggleMenu(tab))}
          >
            {words.tabs[tab]}
          </button>
        ))}
      </nav>
      {isWide && current && <Screens tab={current} />}
      {!isWide && menu && menu !== 'tools' && <Screens tab={menu} isMenu />}
      {hasRoomForTools.value ? (
        <Tools />
      ) : (
        <>
          <button
            type="button"
            class="more"
            aria-label={say.more}
            aria-expanded={menu === 'tools'}
            onClick={() => toggleMenu('tools')}
          >
            <Ellipsis aria-hidden="true" />
          </button>
          {menu === 'tools' && <Tools isMenu />}
        </>
      )}
      {menu && <div class="scrim" />}
    </header>
  );
}
