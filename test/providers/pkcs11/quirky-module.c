/*
 * SoftHSM with the habits of stricter or stranger tokens. Each is switched on by a variable of the environment:
 *
 *   QUIRK_SESSIONS      There are only this many sessions
 *   QUIRK_TELLS_LIMIT   C_GetTokenInfo says so, and to open one too many aborts the process
 *   QUIRK_KEEPS_KEYS    CKA_TOKEN is taken to be true
 *   QUIRK_STRICT        CKA_PRIVATE may not be false, and there is no CKA_SIGN_RECOVER
 *   QUIRK_HIDES         The mechanism of this number is not listed
 *   QUIRK_NO_SALT       PSS ignores the length of salt that it is given
 */
#include <dlfcn.h>
#include <stdatomic.h>
#include <stdlib.h>

#define CK_PTR *
#define CK_DECLARE_FUNCTION(type, name) type name
#define CK_DECLARE_FUNCTION_POINTER(type, name) type(*name)
#define CK_CALLBACK_FUNCTION(type, name) type(*name)
#include "pkcs11.h"

static CK_FUNCTION_LIST *real, quirky;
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

CK_RV C_GetFunctionList(CK_FUNCTION_LIST **list) {
  if (!real) {
    ((CK_C_GetFunctionList)dlsym(dlopen(REAL_MODULE, RTLD_NOW), "C_GetFunctionList"))(&real);
    quirky = *real;
    quirky.C_GetTokenInfo = get_token_info;
    quirky.C_OpenSession = open_session;
    quirky.C_CloseSession = close_session;
    quirky.C_GetMechanismList = get_mechanism_list;
    quirky.C_CreateObject = create_object;
    quirky.C_GenerateKeyPair = generate_key_pair;
    quirky.C_SignInit = sign_init;
  }
  *list = &quirky;
  return CKR_OK;
}
