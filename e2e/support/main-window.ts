// Calls a method of the game's BrowserWindow.
export const mainWindow = (app, action, argument = undefined) =>
  app.evaluate(
    ({ BrowserWindow }, [name, value]) =>
      BrowserWindow.getAllWindows()[0][name](...(value === undefined ? [] : [value])),
    [action, argument],
  );
