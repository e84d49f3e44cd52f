/*
 * SoftHSM with the habits of stricter or stranger tokens. Each is switched on by a variable of the environment:
 *
 *   QUIRK_SESSIONS      There are only this many sessions
 *   QUIRK_TELLS_LIMIT   C_GetTokenInfo says so, and to open one too many aborts the process
 *   QUIRK_KEEPS_KEYS    CKA_TOKEN is taken to be true
 *   QUIRK_STRICT        CKA_PRIVATE may not be false, and there is no CKA_SIGN_RECOVER
 *   QUIRK_HIDES         The mechanism of this number is not listed
 *   QUIRK_NO_SALT       PSS ignores the length of salt that it is given
 *   QUIRK_RAW_POINTS    An Edwards key's CKA_EC_POINT must be the raw bytes
 *   QUIRK_FAILS         "C_Name skipped failed value": so many calls of that function pass, and so many then give the value
 *   QUIRK_LATE          Those calls do their work before they fail
 *   QUIRK_HANGS_ON      While the file of this name is there, C_Sign gives CKR_GENERAL_ERROR. C_Finalize deletes the file
 *   QUIRK_LOG           The file of this name gets a line for each C_Initialize and C_Login
 *
 * The process aborts if a call that starts or stops the module overlaps another call.
 */
#include <dlfcn.h>
#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#define CK_PTR *
#define CK_DECLARE_FUNCTION(type, name) type name
#define CK_DECLARE_FUNCTION_POINTER(type, name) type(*name)
#define CK_CALLBACK_FUNCTION(type, name) type(*name)
#include "pkcs11.h"

static CK_FUNCTION_LIST *real, quirky, faulty;
static atomic_int sessions;

static int number(const char *name) { return getenv(name) ? atoi(getenv(name)) : -1; }

static CK_RV get_token_info(CK_SLOT_ID slot, CK_TOKEN_INFO *info) {
  CK_RV result = real->C_GetTokenInfo(slot, info);
  if (getenv("QUIRK_TELLS_LIMIT")) info->ulMaxSessionCount = number("QUIRK_SESSIONS");
  return result;
}

static CK_RV open_session(CK_SLOT_ID slot, CK_FLAGS flags, void *data, CK_NOTIFY notify, CK_SESSION_HANDLE *session) {
  if (++sessions <= number("QUIRK_SESSIONS") || !getenv("QUIRK_SESSIONS"))
    return real->C_OpenSession(slot, flags, data, notify, session);
  if (getenv("QUIRK_TELLS_LIMIT")) abort();
  sessions--;
  return CKR_SESSION_COUNT;
}

static CK_RV close_session(CK_SESSION_HANDLE session) {
  sessions--;
  return real->C_CloseSession(session);
}

static CK_RV get_mechanism_list(CK_SLOT_ID slot, CK_MECHANISM_TYPE *list, CK_ULONG *count) {
  CK_RV result = real->C_GetMechanismList(slot, list, count);
  for (CK_ULONG i = 0; list && i < *count; i++)
    if (list[i] == number("QUIRK_HIDES")) list[i] = CKM_VENDOR_DEFINED;
  return result;
}

static CK_BBOOL is_refused(CK_ATTRIBUTE *attributes, CK_ULONG count) {
  for (CK_ATTRIBUTE *each = attributes; each < attributes + count; each++) {
    CK_BBOOL *flag = each->pValue;
    if (each->type == CKA_TOKEN && getenv("QUIRK_KEEPS_KEYS")) *flag = CK_TRUE;
    if (each->type == CKA_EC_POINT && each->ulValueLen == 34 && getenv("QUIRK_RAW_POINTS")) return CK_TRUE;
    if (getenv("QUIRK_STRICT") && (each->type == CKA_SIGN_RECOVER || (each->type == CKA_PRIVATE && !*flag))) return CK_TRUE;
  }
  return CK_FALSE;
}

static CK_RV create_object(CK_SESSION_HANDLE session, CK_ATTRIBUTE *attributes, CK_ULONG count, CK_OBJECT_HANDLE *object) {
  if (is_refused(attributes, count)) return CKR_ATTRIBUTE_VALUE_INVALID;
  return real->C_CreateObject(session, attributes, count, object);
}

static CK_RV generate_key_pair(CK_SESSION_HANDLE session, CK_MECHANISM *mechanism, CK_ATTRIBUTE *public, CK_ULONG public_count,
                               CK_ATTRIBUTE *private, CK_ULONG private_count, CK_OBJECT_HANDLE *public_key,
                               CK_OBJECT_HANDLE *private_key) {
  if (is_refused(public, public_count) || is_refused(private, private_count)) return CKR_ATTRIBUTE_VALUE_INVALID;
  return real->C_GenerateKeyPair(session, mechanism, public, public_count, private, private_count, public_key, private_key);
}

static CK_RV sign_init(CK_SESSION_HANDLE session, CK_MECHANISM *mechanism, CK_OBJECT_HANDLE key) {
  if (mechanism->mechanism == CKM_RSA_PKCS_PSS && getenv("QUIRK_NO_SALT"))
    ((CK_RSA_PKCS_PSS_PARAMS *)mechanism->pParameter)->sLen = 0;
  return real->C_SignInit(session, mechanism, key);
}

static CK_RV sign(CK_SESSION_HANDLE session, CK_BYTE *data, CK_ULONG size, CK_BYTE *signature, CK_ULONG *length) {
  const char *file = getenv("QUIRK_HANGS_ON");
  return file && access(file, F_OK) == 0 ? CKR_GENERAL_ERROR : real->C_Sign(session, data, size, signature, length);
}

static CK_RV finalize(void *reserved) {
  if (getenv("QUIRK_HANGS_ON")) unlink(getenv("QUIRK_HANGS_ON"));
  sessions = 0;
  return real->C_Finalize(reserved);
}

/* The value that this call of `name` is to give, or CKR_OK. The count starts again when the variable changes. */
static CK_RV fault_of(const char *name) {
  static char seen[128];
  static atomic_int calls;
  const char *plan = getenv("QUIRK_FAILS") ?: "";
  if (strcmp(plan, seen) != 0) {
    strcpy(seen, plan);
    calls = 0;
  }
  char wanted[64];
  int skipped, failed, value;
  if (sscanf(plan, "%63s %d %d %d", wanted, &skipped, &failed, &value) != 4 || strcmp(wanted, name) != 0) return CKR_OK;
  int index = calls++;
  return index >= skipped && index < skipped + failed ? value : CKR_OK;
}

/* Every argument of every function fits a word, and none has more than eight. */
typedef CK_ULONG Word;
typedef CK_RV (*Function)(Word, Word, Word, Word, Word, Word, Word, Word);

static CK_RV call(const char *name, Function function, const Word *a) {
  static atomic_int inside, changing, is_running;
  const int is_start = strcmp(name, "C_Initialize") == 0;
  const int is_change = is_start ? !is_running : strcmp(name, "C_Finalize") == 0;
  changing += is_change;
  if (++inside > 1 && changing > 0) abort();
  if (is_change) usleep(5000);
  if (getenv("QUIRK_LOG") && (is_start || strcmp(name, "C_Login") == 0)) {
    FILE *log = fopen(getenv("QUIRK_LOG"), "a");
    fprintf(log, "%s\n", name);
    fclose(log);
  }
  const CK_RV fault = fault_of(name);
  const CK_RV result = fault && !getenv("QUIRK_LATE") ? fault : function(a[0], a[1], a[2], a[3], a[4], a[5], a[6], a[7]);
  if (is_change) is_running = is_start;
  inside--;
  changing -= is_change;
  return fault ?: result;
}

#define EACH_FUNCTION(X)                                                                                              \
  X(C_Initialize) X(C_Finalize) X(C_GetInfo) X(C_GetSlotList) X(C_GetSlotInfo) X(C_GetTokenInfo) X(C_GetMechanismList) \
  X(C_OpenSession) X(C_GetSessionInfo) X(C_Login) X(C_FindObjectsInit) X(C_FindObjects) X(C_FindObjectsFinal)          \
  X(C_GetAttributeValue) X(C_CreateObject) X(C_DestroyObject) X(C_GenerateKeyPair) X(C_SignInit) X(C_Sign)             \
  X(C_DecryptInit) X(C_Decrypt) X(C_DeriveKey)
#define DEFINE(name)                                                                          \
  static CK_RV faulty_##name(Word a, Word b, Word c, Word d, Word e, Word f, Word g, Word h) { \
    return call(#name, (Function)quirky.name, (Word[]){a, b, c, d, e, f, g, h});               \
  }
#define INSTALL(name) faulty.name = (void *)faulty_##name;
EACH_FUNCTION(DEFINE)

__attribute__((constructor)) static void wrap(void) {
  ((CK_C_GetFunctionList)dlsym(dlopen(REAL_MODULE, RTLD_NOW), "C_GetFunctionList"))(&real);
  quirky = *real;
  quirky.C_Finalize = finalize;
  quirky.C_GetTokenInfo = get_token_info;
  quirky.C_OpenSession = open_session;
  quirky.C_CloseSession = close_session;
  quirky.C_GetMechanismList = get_mechanism_list;
  quirky.C_CreateObject = create_object;
  quirky.C_GenerateKeyPair = generate_key_pair;
  quirky.C_SignInit = sign_init;
  quirky.C_Sign = sign;
  faulty = quirky;
  EACH_FUNCTION(INSTALL)
}

CK_RV C_GetFunctionList(CK_FUNCTION_LIST **list) {
  *list = &faulty;
  return CKR_OK;
}
