import { Button, Form, Input, Modal, Space } from 'antd';
import { useState } from 'react';
import { IndustriesField } from './industries-field';

export function App() {
  const [isOpen, setIsOpen] = useState(false);
  const [saved, setSaved] = useState<string[]>();
  return (
    <>
      <Button onClick={() => setIsOpen(true)}>Edit</Button>
      <Modal title="Company" open={isOpen} onCancel={() => setIsOpen(false)} footer={null}>
        <Form
          layout="vertical"
          scrollToFirstError={{ focus: true }}
          onFinish={(values) => setSaved(values.industries)}
        >
          <Form.Item name="name" label="Name">
            <Input />
          </Form.Item>
          <IndustriesField />
          <Space>
            <Button type="primary" htmlType="submit">
              Save
            </Button>
            <Button htmlType="reset">Reset</Button>
            {saved && <output>Saved {saved.join(' ')}</output>}
          </Space>
        </Form>
      </Modal>
    </>
  );
}
