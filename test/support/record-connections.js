// Loaded with --import, in every thread: notes each connection and name look-up that the process attempts, and stops it.
import dgram from 'node:dgram';
import dns from 'node:dns';
import { appendFileSync } from 'node:fs';
import net from 'node:net';

function refuse(target) {
  appendFileSync(process.env.CONNECTIONS_LOG, `${JSON.stringify(target)}\n`);
  throw new Error('No connections may be opened.');
}

const { lookup } = dns;
dns.lookup = (host, ...rest) => (host === '127.0.0.1' ? lookup(host, ...rest) : refuse(host));
net.Socket.prototype.connect = (target) => refuse(target[0] ?? target);
dgram.Socket.prototype.send = () => refuse('datagram');
