import { section } from '../arguments/flag';
import { byteSize } from '../arguments/kinds';

export const LIMIT_FLAGS = section('General', {
  memoryLimit: byteSize('Refuse a computation that needs more, such as 512M; 4G by default'),
});
