#!/usr/bin/env bash
set -euo pipefail

# conda's Java knows only the public authorities; the system's list also has those of the site's mirror.
for authorities in /etc/ssl/certs/java/cacerts /etc/pki/java/cacerts; do
  if [ -r $authorities ]; then export MAVEN_OPTS="-Djavax.net.ssl.trustStore=$authorities ${MAVEN_OPTS:-}"; fi
done

./install --prefix "$PREFIX"
# The saved classes fit only the Java and the path of this build.
rm -f "$PREFIX"/lib/merq/lib/classes-*.jsa

# Use the environment's Java, also when it is not activated. conda rewrites the prefix on installing.
rm "$PREFIX/bin/merq"
cat >"$PREFIX/bin/merq" <<END
#!/usr/bin/env bash
JAVA_HOME='$PREFIX/lib/jvm' exec '$PREFIX/lib/merq/bin/merq' "\$@"
END
chmod +x "$PREFIX/bin/merq"
