import { createSocket } from "node:dgram";
import { once } from "node:events";
import { join } from "node:path";
import { testFolder } from "../support/test-folder.js";

async function freePort() {
  const socket = createSocket("udp4").bind(0, "127.0.0.1");
  await once(socket, "listening");
  const { port } = socket.address();
  await once(socket.close(), "close");
  return port;
}

/** Makes a home folder with a world of an empty game. Gives it, and the arguments of a server for that world. */
export async function luantiServer(worldSettings = "") {
  const settings = {
    bind_address: "127.0.0.1",
    port: await freePort(),
    ipv6_server: false,
    server_announce: false,
    "secure.enable_security": true,
    deprecated_lua_api_handling: "error",
    mg_name: "singlenode",
    chunksize: 1,
    abm_interval: 0.1,
    enable_mod_channels: true,
    active_block_mgmt_interval: 0.1,
  };
  const home = testFolder({
    "server.conf": Object.entries(settings)
      .map(([key, value]) => `${key} = ${value}\n`)
      .join(""),
    "world/world.mt":
      "gameid = empty\nbackend = dummy\nplayer_backend = dummy\nmod_storage_backend = sqlite3\nauth_backend = sqlite3\n" +
      worldSettings,
    "world/game/game.conf": "title = Empty\n",
    "world/game/mods/.keep": "",
  });
  return { home, args: ["--world", join(home, "world"), "--config", join(home, "server.conf"), "--logfile", ""] };
}
