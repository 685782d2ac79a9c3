"""Numbers as bytes, in the machine's own order and in others."""
import array
import base64
import binascii
import codecs
import io
import random
import socket
import struct
import sys
import zlib

from attempt import attempt


def case_random_layouts():
    generator = random.Random(1700)
    for _ in range(300):
        order = generator.choice(['', '', '@', '=', '<', '>', '!'])
        layout = order + ' '.join(generator.choice(['', '', '0', '2', '3']) + generator.choice('xcbB?hHiIlLqQfds')
                                  for _ in range(generator.randint(1, 4)))
        # No byte has its top bits all set, which could make a NaN.
        data = bytes(generator.choice([0, 1, 44, 63, 128, 193]) for _ in range(struct.calcsize(layout)))
        values = struct.unpack(layout, data)
        print(layout, len(data), values, struct.pack(layout, *values).hex())


def case_struct():
    buffer = bytearray(6)
    struct.pack_into('h', buffer, -4, -5)
    attempt('buffer', 's.unpack_from("h", buffer, offset=2)', 'list(s.iter_unpack("h", buffer))', 's.Struct("bl").size',
            's.Struct("2h").pack(-5, 300)', 's.unpack(b"h", b"ab")', 's.unpack("h", b"a")', 's.pack("<h", 70000)',
            's.pack("B", -1)', 's.pack("i", 1.5)', 's.pack("<f", 1e40)', 's.pack("2h", 1)', 's.pack("z")',
            's.unpack_from("d", buffer)', 's.calcsize("P")', 'sys.byteorder', s=struct, buffer=buffer, sys=sys)


def case_network_order():
    print(socket.htons(300), socket.ntohl(300))


def case_array():
    for code in 'bBhHiIlLqQfd':
        values = array.array(code, [1, 100])
        with open('values.bin', 'wb') as stream:
            values.tofile(stream)
            stream.write(values)
        read = array.array(code, values.tobytes())
        with open('values.bin', 'rb') as stream:
            read.fromfile(stream, 3)
            attempt('read.fromfile(stream, 2)', read=read, stream=stream)
        read.frombytes(bytes(values[1:]))
        values.byteswap()
        print(code, values.itemsize, read.tolist(), read[:2].tobytes(), values.tobytes(), bytearray(values).decode('l1')
              == values.tobytes().decode('l1'))


def case_integers():
    attempt('int.from_bytes(b"\\xfb\\xff", "little")', 'int.from_bytes(b"\\xff\\xfb", byteorder="big", signed=True)',
            'int.from_bytes([1, 0], "middle")', 'int.from_bytes(b"")', '(300).to_bytes(3, "little")',
            '(-5).to_bytes(2, "big", signed=True)', '(-5).to_bytes(2, "big")', '(128).to_bytes(1, "big", signed=True)',
            '(2 ** 70).to_bytes(9, "big")', '(-7).bit_count()', 'bytes.fromhex("ff 01")', '2 * b"a"', 'b"a".zfill(2)')


def case_encodings():
    for encoding in ('utf-16', 'utf-32'):
        with open('coded.txt', 'w', encoding=encoding) as stream:
            stream.writelines(['añ\n', 'b'])
        print('añ'.encode(encoding), 'añ'.encode(encoding + '-le').decode(encoding), open('coded.txt', 'rb').read(),
              open('coded.txt', encoding=encoding).readlines(), '\ufeffa'.encode(encoding + '-be').decode(encoding))
    print(list(bytearray(codecs.BOM_UTF16)), base64.b64encode(b'ab'), base64.b64decode('YWI=')[0],
          binascii.hexlify(b'a'), zlib.crc32(b'abcd'), zlib.crc32(b'e', zlib.crc32(b'abcd')), zlib.adler32(b'z' * 5000),
          zlib.decompress(zlib.compress(b'ab')))


def case_reading_in_parts():
    with open('lines.txt', 'w') as stream:
        stream.write('a\nbb\nc\n')
    for hint in range(-1, 8):
        print(hint, open('lines.txt').readlines(hint), open('lines.txt', 'rb').readlines(hint),
              io.StringIO('a\nbb\nc\n').readlines(hint), io.BytesIO(b'a\nbb\nc\n').readlines(hint))
    buffer = bytearray(3)
    print(open('lines.txt', 'rb').readinto(buffer), buffer)
