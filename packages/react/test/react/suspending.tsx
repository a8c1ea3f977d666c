import { act, render } from '@testing-library/react';
import { startTransition, StrictMode, Suspense, useEffect, useState } from 'react';
import { vi } from 'vitest';

Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: true });

/** Runs `work` as one event, and lets time pass for the timers, requests and renders that follow from it. */
export async function inEvent(work: () => void, milliseconds = 0) {
  await act(async () => work());
  await act(() => vi.advanceTimersByTimeAsync(milliseconds));
}

/** A component that suspends until `load` is called. */
function createSlowChild() {
  let isLoaded = false;
  let resolve: () => void;
  const loading = new Promise<void>((done) => (resolve = done));
  return {
    SlowChild() {
      if (!isLoaded) throw loading;
      return null;
    },
    load() {
      isLoaded = true;
      resolve();
    },
  };
}

/** Mounts a hook above a child that can suspend, so that React renders the hook and commits nothing. */
export async function mountSuspending<Props, Result>(
  useSubject: (props: Props) => Result,
  initialProps: Props,
  { suspendsAtFirst = false } = {},
) {
  const { SlowChild, load } = createSlowChild();
  const onRender = vi.fn<(result: Result) => void>();
  const onCommit = vi.fn<(result: Result, setProps: (props: Props) => void, setSlow: (is: boolean) => void) => void>();

  function Subject() {
    const [props, setProps] = useState(initialProps);
    const [isSlow, setSlow] = useState(suspendsAtFirst);
    const result = useSubject(props);
    onRender(result);
    useEffect(() => onCommit(result, setProps, setSlow), [result]);
    return isSlow ? <SlowChild /> : null;
  }

  const setProps = (props: Props) => onCommit.mock.lastCall![1](props);
  const setSlow = (isSlow: boolean) => onCommit.mock.lastCall![2](isSlow);
  const app = (
    <Suspense>
      <Subject />
    </Suspense>
  );
  await inEvent(() => render(app, { wrapper: StrictMode }));

  return {
    /** The result that is on screen. */
    get committed() {
      return onCommit.mock.lastCall![0];
    },
    /** The result of the newest render, committed or not. */
    get rendered() {
      return onRender.mock.lastCall![0];
    },
    setProps,
    /** Makes `work` part of a transition that suspends. */
    suspend: (work: () => void) =>
      inEvent(() =>
        startTransition(() => {
          work();
          setSlow(true);
        }),
      ),
    /** Lets the suspended render commit. */
    finish: () => inEvent(load),
    /** Replaces the transition's props before it commits, so that what it rendered is thrown away. */
    discard: (props: Props = initialProps) =>
      inEvent(() => {
        setProps(props);
        setSlow(false);
      }),
  };
}
