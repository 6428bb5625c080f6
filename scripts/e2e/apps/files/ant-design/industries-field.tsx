import { Form, theme } from 'antd';
import type { CSSProperties } from 'react';
import { IndustriesInput } from './industries-input';

export function IndustriesField() {
  const { token } = theme.useToken();
  const style = { '--espalier-accent': token.colorPrimary, '--espalier-danger': token.colorError };
  return (
    <Form.Item
      name="industries"
      label="Industries"
      rules={[{ required: true, message: 'Pick an industry.' }]}
    >
      <IndustriesInput style={style as CSSProperties} />
    </Form.Item>
  );
}
