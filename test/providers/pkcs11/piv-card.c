/*
 * A PC/SC library whose one reader holds a simulated PIV card (NIST SP 800-73-4, part 2), so that the real OpenSC and
 * ykcs11 run with no reader and no daemon. The card's state is in the folder $PIV_DIR, where a test may change it at any time:
 *
 *   9a, 9c, 9d   With .key and .der, each slot's P-256 key and certificate. 9c wants the PIN before each use
 *   pin, tries   The PIN, and how many wrong ones it takes to lock the card
 *   delay        How many milliseconds a private operation takes
 *   untouched    While this file is there, a private operation waits that long and is then refused
 *   unplugged    While this file is there, the reader is gone. As with pcscd, old connections stay dead afterwards
 *   log          Gets a line for each PIN and each private operation
 */
#define OPENSSL_SUPPRESS_DEPRECATED
#include <openssl/ec.h>
#include <openssl/pem.h>
#include <pthread.h>
#include <stdbool.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

typedef unsigned char Byte;

/* The card */

enum Instruction { VERIFY = 0x20, AUTHENTICATE = 0x87, SELECT = 0xa4, GET_RESPONSE = 0xc0, GET_DATA = 0xcb };
enum YubicoInstruction { GET_SERIAL = 0xf8, GET_VERSION = 0xfd };
enum Status {
  OK = 0x9000,
  MORE_DATA = 0x6100,
  TRIES_LEFT = 0x63c0,
  NOT_AUTHORISED = 0x6982,
  BLOCKED = 0x6983,
  NOT_FOUND = 0x6a82,
  UNKNOWN_INSTRUCTION = 0x6d00,
};
enum { MOST_TRIES = 3, PIN_LENGTH = 8, SIGNATURE_SLOT = 0x9c };

static bool is_verified, is_just_verified;
static Byte reply[4096];
static size_t reply_length, reply_sent;

static FILE *open_state(const char *name, const char *mode) {
  char path[1024];
  snprintf(path, sizeof path, "%s/%s", getenv("PIV_DIR"), name);
  return fopen(path, mode);
}

/* Gives -1 if there is no such file. */
static long read_state(const char *name, void *buffer, size_t size) {
  FILE *file = open_state(name, "r");
  if (!file) return -1;
  size_t length = fread(buffer, 1, size, file);
  fclose(file);
  return length;
}

static int read_number(const char *name, int by_default) {
  char text[16] = {0};
  return read_state(name, text, sizeof text - 1) > 0 ? atoi(text) : by_default;
}

static void write_tries(int tries) {
  FILE *file = open_state("tries", "w");
  fprintf(file, "%d", tries);
  fclose(file);
}

static void note(const char *event) {
  FILE *file = open_state("log", "a");
  fprintf(file, "%s\n", event);
  fclose(file);
}

static void put(const void *bytes, size_t length) {
  memcpy(reply + reply_length, bytes, length);
  reply_length += length;
}
#define PUT(literal) put(literal, sizeof literal - 1)

static void put_header(Byte tag, size_t length) {
  if (length < 128) put((Byte[]){tag, length}, 2);
  else put((Byte[]){tag, 0x82, length >> 8, length}, 4);
}

#define PIV_RID "\xa0\x00\x00\x03\x08"
#define PIV_PIX "\x00\x00\x10\x00\x01\x00"

static int select_application(const Byte *id, size_t length) {
  if (length < 5 || memcmp(id, PIV_RID, 5) != 0) return NOT_FOUND;
  PUT("\x61\x11\x4f\x06" PIV_PIX "\x79\x07\x4f\x05" PIV_RID);
  return OK;
}

/* `list` is 5C, a length, and the tag of the discovery object or of a certificate. */
static int get_data(const Byte *list, size_t length) {
  if (length == 3 && list[2] == 0x7e) {
    PUT("\x7e\x12\x4f\x0b" PIV_RID PIV_PIX "\x5f\x2f\x02\x40\x00");
    return OK;
  }
  if (length != 5 || list[3] != 0xc1) return NOT_FOUND;
  const char *name = list[4] == 0x05 ? "9a.der" : list[4] == 0x0a ? "9c.der" : list[4] == 0x0b ? "9d.der" : NULL;
  Byte certificate[2048];
  long size = name ? read_state(name, certificate, sizeof certificate) : -1;
  if (size < 0) return NOT_FOUND;
  put_header(0x53, 4 + size + 5);
  put_header(0x70, size);
  put(certificate, size);
  /* It is not compressed, and has no error detection code. */
  PUT("\x71\x01\x00\xfe\x00");
  return OK;
}

/* With no PIN, this only asks how things stand. */
static int verify(bool is_logout, const Byte *pin, size_t length) {
  int tries = read_number("tries", MOST_TRIES);
  if (is_logout) {
    is_verified = false;
    return OK;
  }
  if (tries == 0) return BLOCKED;
  if (length == 0) return is_verified ? OK : TRIES_LEFT | tries;

  Byte right[PIN_LENGTH];
  memset(right, 0xff, PIN_LENGTH);
  read_state("pin", right, PIN_LENGTH);
  is_verified = is_just_verified = length == PIN_LENGTH && memcmp(pin, right, PIN_LENGTH) == 0;
  write_tries(is_verified ? MOST_TRIES : tries - 1);
  note(is_verified ? "right PIN" : "wrong PIN");
  return is_verified ? OK : TRIES_LEFT | (tries - 1);
}

/* `request` is 7C, a length, 82 00, and then a digest under the tag 81 or a peer's point under 85. */
static int authenticate(Byte slot, const Byte *request, bool follows_pin) {
  if (!is_verified || (slot == SIGNATURE_SLOT && !follows_pin)) {
    note("refused");
    return NOT_AUTHORISED;
  }
  usleep(1000 * read_number("delay", 0));
  if (read_state("untouched", &(char){0}, 1) >= 0) {
    note("untouched");
    return NOT_AUTHORISED;
  }

  char name[8];
  snprintf(name, sizeof name, "%02x.key", slot);
  FILE *file = open_state(name, "r");
  if (!file) return NOT_FOUND;
  EC_KEY *key = PEM_read_ECPrivateKey(file, NULL, NULL, NULL);
  fclose(file);

  const Byte tag = request[4], length = request[5], *input = request + 6;
  Byte result[80];
  unsigned size;
  if (tag == 0x81) {
    ECDSA_sign(0, input, length, result, &size, key);
  } else {
    EC_POINT *peer = EC_POINT_new(EC_KEY_get0_group(key));
    EC_POINT_oct2point(EC_KEY_get0_group(key), peer, input, length, NULL);
    size = ECDH_compute_key(result, 32, peer, key, NULL);
    EC_POINT_free(peer);
  }
  EC_KEY_free(key);
  note(tag == 0x81 ? "sign" : "derive");
  put_header(0x7c, 2 + size);
  put_header(0x82, size);
  put(result, size);
  return OK;
}

static int execute(const Byte *apdu, size_t size) {
  const Byte instruction = apdu[1], p1 = apdu[2], p2 = apdu[3];
  const bool is_extended = size > 7 && apdu[4] == 0;
  const size_t length = is_extended ? apdu[5] << 8 | apdu[6] : size > 5 ? apdu[4] : 0;
  const Byte *data = apdu + (is_extended ? 7 : 5);
  if (instruction == GET_RESPONSE) return OK;

  const bool follows_pin = is_just_verified;
  if (instruction == AUTHENTICATE) is_just_verified = false;
  reply_length = reply_sent = 0;
  switch (instruction) {
  case SELECT: return select_application(data, length);
  case GET_DATA: return get_data(data, length);
  case VERIFY: return verify(p1 == 0xff, data, length);
  case AUTHENTICATE: return authenticate(p2, data, follows_pin);
  case GET_VERSION: PUT("\x05\x02\x07"); return OK;
  case GET_SERIAL: PUT("\x00\x12\x34\x56"); return OK;
  default: return UNKNOWN_INSTRUCTION;
  }
}

/* The reader, with the types of pcsc-lite on Linux */

typedef unsigned long Dword;
typedef struct {
  const char *reader;
  void *user_data;
  Dword known, event, atr_length;
  Byte atr[33];
} ReaderState;

enum { PROTOCOL_T1 = 2, STATE_CHANGED = 0x02, STATE_PRESENT = 0x20, CARD_READY = 0x34 };
static const long SUCCESS = 0, TIMEOUT = 0x8010000a, UNSUPPORTED = 0x8010001f;
static const long UNKNOWN_READER = 0x80100009, NO_READERS = 0x8010002e, CARD_REMOVED = 0x80100069;

/* Counts the insertions, and is the handle of each connection. */
static _Atomic long insertion = 1;

static bool is_unplugged(void) {
  if (read_state("unplugged", &(char){0}, 1) < 0) return false;
  is_verified = false;
  insertion++;
  return true;
}

static bool is_dead(long card) { return is_unplugged() || card != insertion; }

const struct { Dword protocol, length; } g_rgSCardT0Pci = {1, 16}, g_rgSCardT1Pci = {PROTOCOL_T1, 16};

/* A list of names ends with an empty one. */
static const char READERS[] = "Yubico YubiKey simulated 00 00\0";
static const Byte ATR[] = {0x3b, 0xfd, 0x13, 0x00, 0x00, 0x81, 0x31, 0xfe, 0x15, 0x80, 0x73, 0xc0,
                           0x21, 0xc0, 0x57, 0x59, 0x75, 0x62, 0x69, 0x4b, 0x65, 0x79, 0x40};

long SCardTransmit(long card, void *sent_pci, const Byte *apdu, Dword size, void *got_pci, Byte *out, Dword *out_size) {
  static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
  if (is_dead(card)) return CARD_REMOVED;
  pthread_mutex_lock(&lock);
  int status = execute(apdu, size);
  size_t count = size == 5 && apdu[4] ? apdu[4] : 256;
  if (count > *out_size - 2) count = *out_size - 2;
  if (count > reply_length - reply_sent) count = reply_length - reply_sent;
  memcpy(out, reply + reply_sent, count);
  size_t left = reply_length - (reply_sent += count);
  if (left > 0) status = MORE_DATA | (left > 255 ? 0 : left);
  out[count] = status >> 8;
  out[count + 1] = status;
  *out_size = count + 2;
  pthread_mutex_unlock(&lock);
  return SUCCESS;
}

long SCardEstablishContext(Dword scope, void *reserved1, void *reserved2, long *context) {
  *context = 1;
  return SUCCESS;
}

long SCardListReaders(long context, const char *groups, char *names, Dword *size) {
  if (is_unplugged()) return NO_READERS;
  if (names) memcpy(names, READERS, sizeof READERS);
  *size = sizeof READERS;
  return SUCCESS;
}

long SCardConnect(long context, const char *reader, Dword sharing, Dword protocols, long *card, Dword *protocol) {
  if (is_unplugged()) return UNKNOWN_READER;
  is_verified = false;
  *card = insertion;
  *protocol = PROTOCOL_T1;
  return SUCCESS;
}

/* Any disposition but 0 resets the card. */
long SCardDisconnect(long card, Dword disposition) {
  if (disposition != 0) is_verified = false;
  return SUCCESS;
}

long SCardReconnect(long card, Dword sharing, Dword protocols, Dword disposition, Dword *protocol) {
  if (is_dead(card)) return CARD_REMOVED;
  *protocol = PROTOCOL_T1;
  return SCardDisconnect(card, disposition);
}

long SCardStatus(long card, char *reader, Dword *reader_size, Dword *state, Dword *protocol, Byte *atr, Dword *atr_size) {
  if (is_dead(card)) return CARD_REMOVED;
  if (reader) strcpy(reader, READERS);
  if (reader_size) *reader_size = sizeof READERS;
  if (state) *state = CARD_READY;
  if (protocol) *protocol = PROTOCOL_T1;
  if (atr) memcpy(atr, ATR, sizeof ATR);
  if (atr_size) *atr_size = sizeof ATR;
  return SUCCESS;
}

long SCardGetStatusChange(long context, Dword timeout, ReaderState *states, Dword count) {
  long result = TIMEOUT;
  for (ReaderState *state = states; state < states + count; state++) {
    state->event = 0;
    if (strcmp(state->reader, READERS) != 0) continue;
    const bool is_news = !(state->known & STATE_PRESENT);
    state->event = STATE_PRESENT | (is_news ? STATE_CHANGED : 0);
    state->atr_length = sizeof ATR;
    memcpy(state->atr, ATR, sizeof ATR);
    if (is_news) result = SUCCESS;
  }
  return result;
}

long SCardReleaseContext(void) { return SUCCESS; }
long SCardIsValidContext(void) { return SUCCESS; }
long SCardBeginTransaction(long card) { return is_dead(card) ? CARD_REMOVED : SUCCESS; }
long SCardEndTransaction(void) { return SUCCESS; }
long SCardCancel(void) { return SUCCESS; }
long SCardFreeMemory(void) { return SUCCESS; }
long SCardControl(void) { return UNSUPPORTED; }
long SCardGetAttrib(void) { return UNSUPPORTED; }
const char *pcsc_stringify_error(long error) { return "an error of the simulated reader"; }
