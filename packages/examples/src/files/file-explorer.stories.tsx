import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import { FileExplorer } from './file-explorer.tsx';
import { createFileServer } from './file-server.ts';

export default {
  title: 'Examples/File explorer',
  tags: ['!autodocs'],
} satisfies Meta;

/** A lazy tree of links, with draft rows, changes from a server, and drags to and from the page. */
export const Explorer: StoryObj = {
  name: 'File explorer',
  render: function Explorer() {
    const [server] = useState(createFileServer);
    return (
      <div className="explorer" style={{ maxWidth: 420 }}>
        <FileExplorer server={server} />
        <button onClick={() => server.upload('report.pdf')}>Have a colleague upload a file</button>
      </div>
    );
  },
};
