/* math.h, with the float functions in namespace std too. GCC's library has them there only since 14. */
#include <math.h>

#ifdef __cplusplus
namespace std {
using ::acosf;
using ::asinf;
using ::atan2f;
using ::atanf;
using ::ceilf;
using ::cosf;
using ::expf;
using ::fabsf;
using ::floorf;
using ::fmodf;
using ::logf;
using ::powf;
using ::sinf;
using ::sqrtf;
using ::tanf;
}
#endif
