import { useEffect, useState } from 'preact/hooks';
import { readKey } from './api.js';

/** Follows the stream, and has the views read again, once a second at most. Returns whether it is connected. */
export function useLive(): boolean {
  const [connected, setConnected] = useState(false);
  useEffect(() => {
    const state: { socket?: WebSocket; retry?: number; changed: boolean; ticks: number } = { changed: false, ticks: 0 };
    function connect(): void {
      // The views read what they missed for themselves, so only the news that there is any matters here.
      const url = new URL('v1/stream', location.href.replace(/^http/, 'ws'));
      const socket = (state.socket = new WebSocket(url, ['holdbook', `bearer.${readKey() ?? ''}`]));
      socket.onmessage = () => {
        state.changed = true;
        setConnected(true);
      };
      socket.onclose = () => {
        state.changed = true;
        setConnected(false);
        state.retry = setTimeout(connect, 3000);
      };
    }
    connect();
    const timer = setInterval(() => {
      // Manual journals and the jobs' runs raise no event.
      if (++state.ticks % 30 === 0) state.changed = true;
      if (!state.changed || document.hidden) return;
      state.changed = false;
      dispatchEvent(new Event('live'));
    }, 1000);
    return () => {
      clearInterval(timer);
      clearTimeout(state.retry);
      if (state.socket) state.socket.onclose = null;
      state.socket?.close();
    };
  }, []);
  return connected;
}
