"""Orders that never end, for a worker's child process to import."""


def spin(number):
    while True:
        pass


def grow(number):
    blocks = []
    while len(blocks) < 100:
        blocks.append(b"x" * 2**23)
    spin(number)
