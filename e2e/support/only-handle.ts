// A main module that hides the undocumented calls behind `protocol.handle`, as a later Electron may.
import { session } from 'electron';

export default {
  channels: {},
  handlers() {
    const { protocol } = session.defaultSession;
    const { handle, registerProtocol, interceptProtocol } = protocol;
    const hidden = { registerProtocol: undefined, interceptProtocol: undefined };
    globalThis.handled = [];
    Object.assign(protocol, hidden, {
      handle(scheme, handler) {
        globalThis.handled.push(scheme);
        handle.call(Object.assign(protocol, { registerProtocol, interceptProtocol }), scheme, handler);
        Object.assign(protocol, hidden);
      },
    });
    return {};
  },
};
