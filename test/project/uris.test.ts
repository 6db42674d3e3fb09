import assert from 'node:assert/strict';
import { fullPathOf, parentOf, pathFrom, resolveUri, uriIn } from '../../src/files/uris';

describe('URIs', () => {
  const onWindows = (name: string, folder = 'file:///c%3A/work') => resolveUri(name, folder, { system: 'windows' });

  it('take the server of a UNC path for their authority', () => {
    assert.equal(onWindows('\\\\server\\share\\a b'), 'file://server/share/a%20b');
    assert.equal(onWindows('\\\\wsl.localhost\\Debian\\home\\..\\etc'), 'file://wsl.localhost/Debian/etc');
    assert.equal(onWindows('src\\lib', 'file://server/share'), 'file://server/share/src/lib');
    assert.equal(onWindows('D:\\x', 'file://server/share'), 'file:///d%3A/x');
    assert.equal(pathFrom('file://server/share', 'file://other/share/a'), undefined);
  });

  it('are offered as paths that lead back to them', () => {
    const paths = ['c:\\a b\\é', '\\\\server\\share\\a', '\\\\wsl.localhost\\Debian\\home', '\\\\wsl$\\Debian\\home'];
    const offered = paths.map((path) => fullPathOf(onWindows(path, 'file://other/share'), { system: 'windows' }));
    assert.deepEqual(offered, paths);
    assert.equal(pathFrom('file://server/share', onWindows('\\\\SERVER\\Share\\Src'), { system: 'windows' }), 'Src');
  });

  it('go down and up by any name', () => {
    const uri = uriIn('file:///top/', "a (b)/é#%20?'.txt");
    assert.equal(uri, 'file:///top/a%20%28b%29/%C3%A9%23%2520%3F%27.txt');
    assert.equal(pathFrom('file:///top', uri), "a (b)/é#%20?'.txt");
    assert.deepEqual(
      [parentOf(parentOf(uri)), parentOf('file:///top'), parentOf('file:///')],
      ['file:///top', 'file:///', 'file:///'],
    );
    assert.deepEqual(
      [pathFrom('file:///top', 'file:///top'), pathFrom('file:///top', 'file:///topic')],
      ['', undefined],
    );
  });
});
