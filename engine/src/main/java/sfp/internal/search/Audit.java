package sfp.internal.search;
final class Audit {
 void start(){} void crossed(long a,long b, boolean c){} void dropped(long a,long b,long c){} void fellShort(long a,long b,long c,long d){}
}
