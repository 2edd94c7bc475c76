/** That of the egps command. vite.config.ts sets it. */
declare const EGPS_VERSION: string;
